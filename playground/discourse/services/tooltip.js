import Floats from "../../app/core/floats.js";

export default class Tooltip extends Floats {
  defaults = { placement: "top", maxWidth: 350 };
}
