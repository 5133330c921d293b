import { switches } from "../switches.js";
import { lookup, owner } from "./owner.js";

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

  getCurrentUser() {
    return lookup("current-user");
  },

  onAppEvent(name, listener) {
    lookup("app-events").on(name, listener);
  },

  decorateCookedElement(decorate, { onlyStream = false } = {}) {
    registered.cookedDecorators.push({ decorate, onlyStream });
  },

  registerHighlightJSPlugin(plugin) {
    registered.highlightPlugins.push(plugin);
  },

  renderInOutlet(name, component) {
    registered.outlets.push({ name, component });
  },

  addComposerToolbarPopupMenuOption(option) {
    registered.toolbarOptions.push(option);
  },

  registerRichEditorExtension(extension) {
    registered.richEditorExtensions.push(extension);
  },
};

if (switches.chat) {
  api.decorateChatMessage = (decorate) => {
    registered.chatDecorators.push({ decorate });
  };
}
