import { wordSet } from "../english/words.js";

/** The words that an id or a class ends in when it marks an element as one of these. */
export const STYLES = {
  button: wordSet("button btn"),
  dropdown: wordSet("dropdown select combobox picker selection"),
  toggle: wordSet("switch toggle checkbox"),
  option: wordSet("option"),
  tab: wordSet("tab"),
  menu: wordSet("menu dropdown nav navbar"),
  image: wordSet("image img logo avatar photo thumbnail"),
  heading: wordSet("title heading header"),
  table: wordSet("table grid"),
  list: wordSet("list results items"),
  dialog: wordSet("modal dialog popup popover drawer offcanvas overlay lightbox"),
  form: wordSet("form"),
  section: wordSet("section panel pane card box area sidebar widget block"),
  navigation: wordSet("nav navbar navigation sidebar menu breadcrumbs"),
  header: wordSet("header masthead topbar"),
  footer: wordSet("footer"),
};
