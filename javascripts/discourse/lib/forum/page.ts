// What surrounds a topic. 3.5 and later.

export const HEADER = ".d-header";
export const COMPOSERS = "#reply-control.open";

export const PAGE_OUTLET = "above-main-container";
export const PREFERENCES_OUTLET = "user-preferences-interface";
