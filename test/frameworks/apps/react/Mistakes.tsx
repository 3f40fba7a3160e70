// Neither of these may compile.
export const wrongType = <wi-widget collapsed="yes" />;
export const wrongDetail = <wi-dashboard onmove={(event) => event.detail.collapsed} />;
