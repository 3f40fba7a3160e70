/** The tags that `widget-interface/core` leaves out are known, although they may never be defined. */
export const isUnknownTag = (tag: string): boolean =>
  /^wi-(?!(toolbar|toolbox|outline|gallery|widget-type)$)/.test(tag) && !customElements.get(tag);
