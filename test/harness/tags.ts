export type Dashboard = HTMLElementTagNameMap['wi-dashboard'];
export type Row = HTMLElementTagNameMap['wi-row'];
export type Column = HTMLElementTagNameMap['wi-column'];
export type Widget = HTMLElementTagNameMap['wi-widget'];
export type Item = Row | Column | Widget;
