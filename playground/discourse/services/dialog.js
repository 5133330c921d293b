export default {
  alert: (message) => window.alert(message),
};
