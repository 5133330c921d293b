export default {
  alert(message) {
    const dialog = document.createElement("dialog");

    dialog.className = "dialog-body";
    dialog.textContent = message;
    dialog.setAttribute("closedby", "any");
    dialog.addEventListener("close", () => dialog.remove());
    document.body.append(dialog);
    dialog.showModal();
  },
};
