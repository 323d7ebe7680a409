// The Drills view: a round of ten or a named set, one question at a time, beside the map.

import { freshSeed, readDrillLink } from "../../lib/drills/link.js";
import { ticketOfSet } from "../../lib/drills/questions.js";
import { nextTicket, owedIn, ROUND_LENGTH } from "../../lib/drills/round.js";
import { KINDS } from "../../lib/drills/subjects.js";
import { focusOn, isMixed, talliesOf } from "../../lib/drills/topics.js";
import { noteAnswer } from "../model/drill-record.js";
import { fill, h, withCode } from "../ui/dom.js";
import { buttonRow } from "../ui/forms.js";
import { button } from "../ui/widgets.js";
import { createCard } from "./card.js";
import { drawMarks } from "./drawing.js";
import { createEnding } from "./ending.js";
import { drawMap, drawRecord, offerOf } from "./map.js";
import { noteOutcome, readMissed, readStanding } from "./student.js";
import { nameOf, say } from "./words.js";
import { createWorksheet } from "./worksheet.js";

/** @import { Attempt } from "./card.js" */
/** @import { DrillSet } from "../../lib/drills/link.js" */
/** @import { Focus } from "../../lib/drills/topics.js" */
/** @import { Cpu, Step68 } from "../../lib/drills/words.js" */

/**
 * @typedef {object} Round The questions so far on one processor.
 * @property {Focus} focus
 * @property {Attempt[]} attempts the last is on show
 * @property {import("../../lib/drills/standing.js").Row[]} before the map as it began
 * @property {boolean} isOver
 *
 * @typedef {object} State It outlives the view, which another language builds afresh, so it has
 *   facts and no words.
 * @property {DrillSet | null} set the one being followed, which has no end
 * @property {Partial<Record<Cpu, Round>>} rounds
 * @property {import("./worksheet.js").Sheet | null} sheet while the teacher's page is open
 * @property {Map<string, string> | null} badLink
 */

const USUAL_COUNT = "14";

/** @type {State} */
const state = { set: null, rounds: {}, sheet: null, badLink: null };
let isFirstVisit = true;

/** @param {unknown} one @param {unknown} other */
const isSame = (one, other) => JSON.stringify(one) === JSON.stringify(other);

/**
 * Whether a round with this focus is what the step asks for.
 * @param {import("../../lib/drills/standing.js").Step} step
 * @param {Focus} focus
 */
const isTakenBy = ({ subject, lesson }, focus) => !lesson && isSame(focus, focusOn(subject));

/**
 * @param {object} options
 * @param {Step68} options.step68
 * @param {import("../model/router.js").Router} options.router
 * @param {import("../model/course.js").Course} options.course
 * @param {(program: { name: string, source: string, cpu: Cpu }) => void} options.onTry
 */
export function createDrills({ step68, router, course, onTry }) {
  const element = h("div.drills");
  // A held Enter would run past the diagnosis and the ending.
  element.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.repeat) event.preventDefault();
  });
  const header = h("header");
  const panel = h("section.panel.drill-card", { "aria-label": say("title") });
  const map = h("section.panel.drill-map");
  const record = h("div.drill-progress");
  const fold = h("details", {}, h("summary", {}, say("progress")), record);
  /** @type {Cpu} */
  let cpu;
  let shownLessons = "";
  let focus = () => {};

  const standing = () => readStanding(course, cpu);

  /** @type {import("./map.js").Ways} */
  const ways = {
    practise(focus) {
      const rounds = state.set ? {} : state.rounds;
      router.show("drills"); // a reload must not bring back the link that led here
      go({ set: null, rounds: { ...rounds, [cpu]: newRound(focus) } });
    },
    openLesson: ({ id }) => router.showLesson(id, id === course.id ? course.page.number : 0),
  };

  /** @param {Focus} focus @returns {Round} */
  const newRound = (focus) => ({ focus, attempts: [], before: standing().rows, isOver: false });

  function round() {
    const current = state.rounds[cpu] ?? newRound(focusOn());
    state.rounds[cpu] = current;
    if (current.attempts.length === 0) goOn(current);
    return current;
  }

  /** @param {Round} current */
  function goOn(current) {
    const { focus, attempts } = current;
    current.isOver = !state.set && attempts.length === ROUND_LENGTH;
    if (current.isOver) return;
    const asked = attempts.map(({ ticket }) => ticket);
    const ticket = state.set
      ? ticketOfSet({ ...state.set, cpu }, attempts.length + 1)
      : nextTicket(step68, standing(), { focus, asked }, readMissed(), String(Math.random()));
    attempts.push({ ticket, typed: {}, outcome: null });
  }

  const marksOf = () =>
    round().attempts.flatMap(({ outcome }) => (outcome ? outcome === "right" : []));

  function score() {
    const marks = marksOf();
    return say("score", { right: marks.filter(Boolean).length, count: marks.length });
  }

  function drawHeader() {
    const { focus, attempts, isOver } = round();
    const number = attempts.length;
    const marks = marksOf();
    const topics = state.set
      ? [attempts[number - 1].ticket.kind]
      : [...focus.subjects, ...focus.kinds];
    const place = state.set
      ? say("set.question", { number, seed: state.set.seed })
      : say(isOver ? "round.over" : "round.question", { number, count: ROUND_LENGTH });
    const slots = Array.from({ length: ROUND_LENGTH }, (_, index) => marks[index] ?? null);
    fill(
      header,
      topics.length > 0 && h("span.panel-title", {}, topics.map(nameOf).join(" · ")),
      h("span", {}, place),
      state.set ? h("span", {}, marks.length > 0 && score()) : drawMarks(slots, score()),
    );
  }

  function drawStanding() {
    const now = standing();
    const { focus, isOver } = round();
    const step = now.nextStep(focus.subjects);
    /** @type {[string, (() => void)?]} */
    const next = !state.set && isTakenBy(step, focus) ? [say("next.finish")] : offerOf(step, ways);
    // At the end of a round, the next step is the card's own button.
    fill(map, drawMap(now, isOver ? null : next, ways), fold);
    fill(record, drawRecord(now, ways));
  }

  function makeEnding() {
    const now = standing();
    const { focus, before } = round();
    const owed = owedIn(now, focus, readMissed());
    const step = now.nextStep(focus.subjects);
    /** @type {[string, () => void]} */
    const again = [say("round.another"), () => ways.practise(focus)];
    const onward = offerOf(step, ways);
    const both = owed.length > 0 && !step.lesson ? [again, onward] : [onward, again];
    const offers = isTakenBy(step, focus) ? [again] : both;
    return createEnding({ score: score(), before, after: now.rows, owed }, offers);
  }

  function makeCard() {
    const current = round();
    const attempt = current.attempts[current.attempts.length - 1];
    const { ticket } = attempt;
    return createCard(step68, attempt, {
      onAnswer(question) {
        const isRight = attempt.outcome === "right";
        noteAnswer(cpu, talliesOf(ticket, question), isRight);
        if (!state.set) noteOutcome(ticket, isRight);
        drawHeader();
        drawStanding();
      },
      onNext() {
        goOn(current);
        go({});
      },
      onTry: (source) =>
        onTry({ name: say("try.name", { kind: nameOf(ticket.kind) }), source, cpu }),
    });
  }

  function drawPractice() {
    const { isOver, focus: topics } = round();
    const card = isOver ? makeEnding() : makeCard();
    ({ focus } = card);
    fill(panel, header, card.element);
    drawHeader();
    drawStanding();
    const { seed = freshSeed(), kinds = topics.kinds.length ? topics.kinds : KINDS } =
      state.set ?? {};
    const canLeave = state.set || !isMixed(topics);
    const actions = buttonRow(
      canLeave &&
        button(say(state.set ? "set.leave" : "next.mixed"), () => ways.practise(focusOn())),
      button(say("teacher"), () => go({ sheet: { seed, kinds, count: USUAL_COUNT } })),
    );
    return h("div.drill-columns", {}, panel, h("div.drill-side", {}, map, actions));
  }

  function draw() {
    const link = state.badLink && readDrillLink(step68, state.badLink, cpu);
    const alert =
      link &&
      "problem" in link &&
      h("p.alert", { role: "alert" }, h("span", {}, withCode(link.problem)));
    if (!state.sheet) return fill(element, alert, drawPractice());
    const worksheet = createWorksheet(step68, cpu, state.sheet, {
      onStart: (set) => go({ set, rounds: {}, sheet: null }),
      onBack: () => go({ sheet: null }),
    });
    ({ focus } = worksheet);
    fill(element, alert, worksheet.element);
  }

  /** @param {Partial<State>} changes */
  function go(changes) {
    Object.assign(state, { badLink: null }, changes);
    draw();
    element.scrollTop = 0;
    focus();
  }

  /** @param {Map<string, string>} fields */
  function follow(fields) {
    const link = readDrillLink(step68, fields, cpu);
    state.badLink = "problem" in link ? fields : null;
    if ("problem" in link) return;
    const set = "set" in link ? link.set : null;
    if (!isSame(set, state.set)) state.rounds = {};
    Object.assign(state, { set, sheet: null });
    // Back from the simulator leads through the link again, and must find the round as it was.
    const current = state.rounds[cpu];
    if ("focus" in link && (current?.isOver || !isSame(link.focus, current?.focus)))
      state.rounds[cpu] = newRound(link.focus);
  }

  function render() {
    const link = router.drillsLink;
    router.drillsLink = null;
    const isArrival = Boolean(link) || isFirstVisit;
    isFirstVisit = false;
    const isSameChip = cpu === router.cpu;
    cpu = router.cpu;
    // The student may have been to a lesson since this was drawn.
    const lessons = JSON.stringify(standing().rows.map(({ lesson }) => lesson?.state));
    if (isSameChip && !link && lessons === shownLessons) return;
    shownLessons = lessons;
    if (link) follow(link);
    draw();
    // On a touch screen this would bring up a keyboard that nobody has asked for.
    if (isArrival && matchMedia("(pointer: fine)").matches) focus();
  }

  return { element, render };
}
