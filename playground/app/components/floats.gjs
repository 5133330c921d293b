import Component from "@glimmer/component";
import { service } from "@ember/service";
import {
  autoUpdate,
  computePosition,
  flip,
  offset,
  shift,
} from "@floating-ui/dom";
import { modifier } from "ember-modifier";

const position = modifier((element, [trigger, options]) => {
  async function update() {
    const { placement, fallbackPlacements } = options;
    const { padding = { top: 52, right: 10, bottom: 10, left: 10 } } = options;

    element.style.maxWidth = `${options.maxWidth}px`;

    const { x, y } = await computePosition(trigger, element, {
      placement,
      middleware: [
        offset(options.offset),
        flip({ fallbackPlacements, padding }),
        shift({ padding, crossAxis: true }),
      ],
    });
    Object.assign(element.style, { left: `${x}px`, top: `${y}px` });
  }

  return options.autoUpdate
    ? autoUpdate(trigger, element, update)
    : void update();
});

const dismiss = modifier((element, [{ options, close }]) => {
  const listening = new AbortController();
  const { signal } = listening;

  // As in core, the page hears no `pointerdown` from inside.
  element.addEventListener("pointerdown", (event) => event.stopPropagation());

  if (options.closeOnClickOutside) {
    document.addEventListener("pointerdown", close, { signal });
  }
  if (options.closeOnEscape) {
    document.addEventListener(
      "keydown",
      ({ key }) => key === "Escape" && close(),
      { capture: true, signal }
    );
  }

  return () => listening.abort();
});

const outletOf = ({ options }) => options.portalOutletElement ?? document.body;

const Float = <template>
  {{#in-element (outletOf @float) insertBefore=null}}
    <div
      data-identifier={{@float.options.identifier}}
      ...attributes
      {{position @float.trigger @float.options}}
      {{dismiss @float}}
    >
      <div class={{@innerClass}}>
        {{#if @float.options.component}}
          <@float.options.component
            @close={{@float.close}}
            @data={{@float.options.data}}
          />
        {{else}}
          {{@float.options.content}}
        {{/if}}
      </div>
    </div>
  {{/in-element}}
</template>;

/** Draws the menus and tooltips that their services have been asked to show. */
export default class Floats extends Component {
  @service menu;
  @service tooltip;

  <template>
    {{#each this.menu.shown as |float|}}
      <Float
        class="fk-d-menu"
        @float={{float}}
        @innerClass="fk-d-menu__inner-content"
      />
    {{/each}}
    {{#each this.tooltip.shown as |float|}}
      <Float
        class="fk-d-tooltip__content"
        role="tooltip"
        @float={{float}}
        @innerClass="fk-d-tooltip__inner-content"
      />
    {{/each}}
  </template>
}
