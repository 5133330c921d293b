import Floats from "../../app/core/floats.js";

export default class Menu extends Floats {
  defaults = { placement: "bottom-start", maxWidth: 400 };
}
