import Service from "@ember/service";

export default class Toasts extends Service {
  default({ data }) {
    const toast = document.createElement("output");

    toast.className = "fk-d-toast";
    toast.textContent = data.message;
    document.body.append(toast);
    setTimeout(() => toast.remove(), 3000);
  }
}
