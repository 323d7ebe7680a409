// The first screen: what this is, a program to step through, and three doors.
import { FIRST_LESSONS } from "step68:courses";
import { onRender } from "../model/render.js";
import { fill, h } from "../ui/dom.js";
import { link } from "../ui/link.js";
import { whenChanged } from "../ui/widgets.js";
import { say } from "../ui/words.js";
import { createDemo } from "./demo.js";

/** @import { Documents, Notices, Router, Source } from "../model/types.js" */

const DOORS = /** @type {const} */ (["lessons", "playground", "teach"]);

/** @param {{ source: Source, router: Router, documents: Documents, notices: Notices }} model */
export function createHome({ source, router, documents, notices }) {
  /** @param {import("../model/views.js").View} view */
  const viewLink = (view, text = say(`view.${view}`)) =>
    link(router.fragmentOf(view), () => router.show(view), text);
  const { hc11 } = FIRST_LESSONS;
  const forHc11 = link(`#lesson=${hc11}`, () => router.showLesson(hc11, 0), say("home.hc11"));
  const door = (/** @type {(typeof DOORS)[number]} */ view) =>
    h(
      "section.panel",
      {},
      h("h3", {}, viewLink(view)),
      h("p", {}, say(`home.${view}`)),
      view === "lessons" && h("p.other-door", {}, forHc11),
    );
  const doors = h("div.doors");
  const resume = h("p.resume");
  // The links lead to where the student was last, so they are made again at each return.
  const draw = whenChanged(() => {
    const { view, lastDesk, course } = router;
    if (view !== "home") return;
    const place =
      lastDesk === "lessons" && course
        ? `${course.lesson.title} · ${course.page.title}`
        : documents.playgroundTitle;
    resume.hidden = !lastDesk;
    if (lastDesk) fill(resume, viewLink(lastDesk, say("home.continue")), h("span", {}, place));
    fill(doors, DOORS.map(door));
  });
  onRender(() => draw(router.view));
  return h(
    "main.home",
    {},
    h("h2", {}, say("home.title")),
    h("p.lead", {}, say("home.about")),
    resume,
    createDemo(source.step68, notices, () => router.view === "home"),
    doors,
  );
}
