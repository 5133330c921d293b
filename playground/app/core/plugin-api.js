import { switches } from "../switches.js";
import { owner } from "./owner.js";

/** What the theme has handed to the plugin API. */
export const registered = {
  cookedDecorators: [],
  chatDecorators: [],
  highlightPlugins: [],
  outlets: [],
  richEditorExtensions: [],
  toolbarOptions: [],
};

export const api = {
  container: owner,

  decorateCookedElement(decorate) {
    registered.cookedDecorators.push(decorate);
  },

  renderInOutlet(name, component) {
    registered.outlets.push({ name, component });
  },

  addComposerToolbarPopupMenuOption(option) {
    registered.toolbarOptions.push(option);
  },

  registerHighlightJSPlugin(plugin) {
    registered.highlightPlugins.push(plugin);
  },

  registerRichEditorExtension(extension) {
    registered.richEditorExtensions.push(extension);
  },
};

if (switches.chat) {
  api.decorateChatMessage = (decorate) => {
    registered.chatDecorators.push(decorate);
  };
}
