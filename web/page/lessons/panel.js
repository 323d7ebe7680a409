// The lesson beside the program.

import { isEmbedded } from "../model/embedding.js";
import { onRender } from "../model/render.js";
import { fill, h } from "../ui/dom.js";
import { scrollTo } from "../ui/scrolling.js";
import { button, confirmFirst, setText, whenChanged } from "../ui/widgets.js";
import { say } from "../ui/words.js";
import { createLessonButtons } from "./buttons.js";
import { chipChoice } from "./chip-choice.js";
import { createExercise } from "./exercise.js";
import { pageText } from "./inserts.js";
import { openOutline } from "./outline.js";
import { createPrediction } from "./prediction.js";

/** @import { Checker, Course, Loader, Panels, Router, Simulator, Source, Tutor } from "../model/types.js" */

/**
 * @param {Course} course
 * @param {() => void} onclick
 */
function createHead(course, onclick) {
  const opener = h("button.outline-opener.panel-title", {
    type: "button",
    title: say("course"),
    "aria-haspopup": "dialog",
    onclick,
  });
  const count = h("span.panel-note");
  const progress = h("div.lesson-progress", { role: "img" });
  const update = () => {
    const { tracks, id, pageIndex } = course;
    const track = tracks.find(({ lessons }) => lessons.some((each) => each.id === id));
    const number = (track?.lessons.findIndex((each) => each.id === id) ?? 0) + 1;
    setText(opener, track?.title ?? say("course"));
    setText(count, track ? say("lesson.number", { number, all: track.lessons.length }) : "");
    const done = course.pagesDone;
    progress.setAttribute(
      "aria-label",
      say("lesson.page", {
        page: pageIndex + 1,
        pages: done.length,
        done: done.filter(Boolean).length,
      }),
    );
    fill(
      progress,
      done.map((isDone, index) =>
        h(isDone ? "span.done" : "span", { class: index === pageIndex && "here" }),
      ),
    );
  };
  return { elements: [h("div.panel-head", {}, opener, count), progress], update };
}

/**
 * To the lesson's drill and its entry in the Reference.
 * @param {Course["lesson"]} lesson
 * @param {Router} router
 */
function linksOf({ cpu, drill, reference }, router) {
  const practise = `#drills&cpu=${cpu}&practise=${drill.map(encodeURIComponent)}`;
  const lookUp = {
    href: router.fragmentOf("reference", reference),
    onclick: () => router.browse(cpu),
  };
  return h(
    "p.lesson-links",
    { hidden: isEmbedded },
    drill.length > 0 && h("a", { href: practise }, say("lesson.drill")),
    reference && h("a", lookUp, say("lesson.reference")),
  );
}

/**
 * @param {{ source: Source, simulator: Simulator, loader: Loader, checker: Checker, tutor: Tutor,
 *   panels: Panels, course: Course, router: Router }} model
 * @param {import("../controls/commands.js").Command} check
 * @param {{ workButtons: () => HTMLElement, handIn: () => void }} actions
 * @returns the panel, and its buttons for the bar at the foot of the page
 */
export function createLessonPanel(
  { source, simulator, loader, checker, tutor, panels, course, router },
  check,
  { workButtons, handIn },
) {
  const head = createHead(course, () => openOutline({ course, router }, workButtons));
  const text = h("div.panel-body.lesson-text", {
    tabindex: 0,
    role: "group",
    "aria-labelledby": "page-title",
  });
  const askToRestore = () =>
    confirmFirst(String(restore.textContent), say("lesson.restore.warning"), () =>
      course.restore(),
    );
  const restore = button("", askToRestore, "small restore");

  /** @type {ReturnType<typeof createPrediction> | null} */
  let prediction = null;
  /** @type {ReturnType<typeof createExercise> | null} */
  let exercise = null;
  const showPage = whenChanged(() => {
    const { lesson, page, question } = course;
    const textOf = (/** @type {string} */ html) => pageText(source.step68, course, html);
    const isStart =
      !course.guestText && course.sequence[0].id === course.id && course.pageIndex === 0;
    prediction = question && createPrediction(question, textOf(question.prediction.after));
    exercise = page.task
      ? createExercise({ source, loader, checker, tutor, course, router }, page.task, handIn)
      : null;
    fill(
      text,
      isStart && chipChoice({ course, router }),
      h("p.lesson-title", {}, lesson.title),
      h("h2", { id: "page-title" }, page.title),
      textOf(page.text),
      prediction?.element,
      exercise?.element,
      restore,
      linksOf(lesson, router),
    );
    for (const box of [text, element]) scrollTo(box, "start");
    setText(restore, say(page.task ? "lesson.start-again" : "lesson.restore"));
  });
  const showProgress = whenChanged(head.update);

  const element = h(
    "section.panel.lesson-panel",
    { "aria-label": say("pane.lesson") },
    head.elements,
    text,
  );
  const buttons = createLessonButtons({ simulator, checker, panels, course, router }, check, {
    answer: () => prediction?.answer(),
    turned: () => text.focus({ preventScroll: true }), // so that a screen reader starts on the new page
  });
  onRender(() => {
    element.hidden = buttons.element.hidden =
      router.view !== "lessons" || !panels.shown.includes("lesson");
    buttons.render();
    if (element.hidden) return;
    showPage(course.page, course.question);
    showProgress(course.page, course.changes);
    restore.hidden = !course.isEdited;
    exercise?.render();
  });
  return { element, buttons: buttons.element };
}
