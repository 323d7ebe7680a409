// The drills, the reference and Teach. They are large, so each is fetched when it is first wanted.

import { onRender } from "./model/render.js";
import { h } from "./ui/dom.js";
import { Part } from "./ui/parts.js";

/** @import { Checker, Documents, Loader, Notices, Router, Source } from "./model/types.js" */
/** @typedef {{ name: string, source: string, cpu: import("../lib/binding/wasm.js").Cpu }} Example */
/** @typedef {{ element: HTMLElement, render: () => void }} View */

const REFERENCE = new Part(() => import("./reference/view.js"), "reference");
const TEACH = new Part(() => import("./teach/view.js"), "teach", "share");

/**
 * @param {{ source: Source, router: Router, notices: Notices, documents: Documents, checker: Checker,
 *   loader: Loader }} model
 */
export function createLazyViews(model) {
  const { source, router, notices } = model;
  const { step68 } = source;
  const onTry = (/** @type {Example} */ { name, source, cpu }) =>
    void router.openText(source, cpu, name);
  const drills = new Part(
    () => Promise.all([import("./drills/view.js"), router.fetchCourse()]),
    "drills",
    "share",
  );
  /** @type {Record<string, (isWanted: boolean) => View | undefined>} */
  const views = {
    drills: drills.whenWanted(notices, ([code, course]) =>
      code.createDrills({ step68, router, course, onTry }),
    ),
    reference: REFERENCE.whenWanted(notices, (code) => {
      const { element, show } = code.createReference({ step68, onTry });
      return { element, render: () => show(router.cpu, router.topic) };
    }),
    teach: TEACH.whenWanted(notices, (code) => code.createTeach(model)),
  };
  return Object.entries(views).map(([name, wanted]) => {
    const area = h("main.view-area", { hidden: true });
    onRender(() => {
      area.hidden = router.view !== name;
      const view = wanted(!area.hidden);
      if (view && !area.firstChild) area.append(view.element);
      view?.render();
    });
    return area;
  });
}
