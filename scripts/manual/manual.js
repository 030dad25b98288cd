// What mdBook's pages lack for screen readers and the keyboard.

document.querySelector("#mdbook-sidebar-toggle")?.setAttribute("role", "button");
for (const scroller of document.querySelectorAll(".table-wrapper, pre > code")) {
  scroller.setAttribute("tabindex", "0");
}
