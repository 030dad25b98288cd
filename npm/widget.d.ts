import { OilfilmWidget } from "./widget/element.js";

export { OilfilmWidget };

declare global {
  interface HTMLElementTagNameMap {
    "oilfilm-widget": OilfilmWidget;
  }
}
