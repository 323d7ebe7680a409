// Puts the panels together, and hands each the parts of the model that it uses.

import { createAnnouncer } from "./account/announcer.js";
import { createAccountPanel } from "./account/panel.js";
import { createConsolePanel } from "./console/panel.js";
import { createCommands, listenForKeys } from "./controls/commands.js";
import { createControls } from "./controls/panel.js";
import { createDisassemblyPanel } from "./disassembly/panel.js";
import { createDraftActions } from "./drafts/actions.js";
import { createDraftBanners } from "./drafts/banners.js";
import { createDraftName } from "./drafts/name.js";
import { createFileTabs } from "./editor/file-tabs.js";
import { createEditorPanel } from "./editor/panel.js";
import { createStatusLine } from "./editor/status-line.js";
import { createEditorTools } from "./editor/tools.js";
import { createFullPageLink } from "./embed/full-page-link.js";
import { createHome } from "./home/view.js";
import { createLazyViews } from "./lazy-views.js";
import { createViewsPanel } from "./machine-tabs.js";
import { isEmbedded } from "./model/embedding.js";
import { onRender } from "./model/render.js";
import { createUpdateNote } from "./offline/offers.js";
import { createPaneSwitch } from "./pane-switch.js";
import { createRegistersPanel } from "./registers/panel.js";
import { createSeparator } from "./separators.js";
import { createTopBar } from "./top-bar.js";
import { createAlerts } from "./ui/alerts.js";
import { fill, h } from "./ui/dom.js";
import { Part } from "./ui/parts.js";
import { say } from "./ui/words.js";
import { LATER } from "./workbench.js";

const SHARE = new Part(() => import("./share/dialog.js"), "share");
const HAND_IN = new Part(() => import("./share/hand-in.js"), "share");
const SETTING = new Part(() => import("./teach/setting-tools.js"), "teach", "share");

/**
 * @param {import("./workbench.js").Workbench} workbench
 * @param {import("./offline/installation.js").Installation} installation
 */
export function createLayout(workbench, installation) {
  const { source, simulator, stepper, runner, loader, breakpoints, checker, tutor } = workbench;
  const { display, panels, documents, keeper, router, notices } = workbench;
  const desk = h("main.desk");
  const footer = h("footer.controls");
  // The home screen has the same hooks, so only one of the two is ever in the document.
  /** @type {HTMLElement | undefined} */
  let home;
  const noFooter = h("template");
  onRender(() => {
    const isHome = router.view === "home";
    if (isHome) {
      home ??= createHome({ source, router, documents, notices });
      desk.replaceWith(home);
    } else home?.replaceWith(desk);
    (isHome ? footer : noFooter).replaceWith(isHome ? noFooter : footer);
  });
  // The style sheets arrange the same panels in each layout.
  onRender(() => {
    const { dataset } = document.body;
    dataset.layout = panels.isPresenting ? "present" : isEmbedded ? "embed" : "desk";
    dataset.panels = panels.shown.join(" ");
    desk.hidden = footer.hidden = !router.showsDesk;
    desk.dataset.view = router.view;
    desk.style.setProperty("--lines", String(source.shownText.split("\n", 99).length));
    desk.dataset.secret = router.course?.secret ?? "";
    desk.classList.toggle(
      "exercise",
      router.view === "lessons" && Boolean(router.course?.page.task),
    );
  });
  const paneSwitch = createPaneSwitch({ checker, panels, router }, desk);

  const fileTabs = createFileTabs({ source, simulator }, () => editor.flush());
  const editor = createEditorPanel({ source, simulator, stepper, breakpoints, display, notices });
  const announcer = createAnnouncer({ source, simulator });
  const commands = createCommands(
    { source, simulator, stepper, runner, loader, breakpoints, checker, tutor, panels },
    editor,
    announcer,
  );
  listenForKeys(commands, () => !desk.hidden);
  const drafts = createDraftActions({ source, documents, router, notices });
  const openShare = () =>
    SHARE.use(notices, (code) =>
      code.openShareDialog({
        source,
        breakpoints,
        simulator,
        runner,
        checker,
        loader,
        documents,
        router,
      }),
    );
  const handIn = () => {
    editor.flush();
    HAND_IN.use(notices, (code) => code.openHandInDialog({ source, checker }));
  };
  const settingTools = () =>
    h(
      "div",
      {},
      SETTING.place(
        notices,
        () => true,
        (code) => code.createSettingTools({ source, simulator, runner, documents }, editor),
      ),
    );
  const later = LATER.place.bind(LATER, notices);
  const lessonButtons = new Comment();
  const lesson = later(
    () => router.view === "lessons",
    (code) => {
      const course = /** @type {import("./model/course.js").Course} */ (router.course);
      const { element, buttons } = code.createLessonPanel(
        { source, simulator, loader, checker, tutor, panels, course, router },
        commands.check,
        { workButtons: drafts.workButtons, handIn },
      );
      lessonButtons.replaceWith(buttons);
      const both = new DocumentFragment();
      both.append(element, createSeparator(desk, "lesson", element, "right"));
      return both;
    },
  );
  fill(
    footer,
    lessonButtons,
    createControls({ source, simulator, stepper, runner, display, router }, commands),
    later(
      () => panels.isPresenting,
      (code) => code.createPresenterTools({ simulator, stepper, panels, router }, commands),
    ),
    isEmbedded && createFullPageLink(source),
    announcer.element,
  );
  const cases = later(
    () => checker.canCheck || checker.isSetting,
    (code) =>
      code.createCasesPanel({ source, loader, checker, tutor, panels, router }, commands.check, {
        handIn,
        settingTools,
      }),
  );
  const draftName = createDraftName({ documents, router });
  draftName.append(...createEditorTools({ router, panels, notices }, editor));
  const codePanel = h(
    "section.panel.editor-panel",
    { "aria-label": say("pane.code") },
    draftName,
    fileTabs,
    later(
      () => checker.loadedCase !== null,
      (code) => code.createLoadedCase({ loader, checker }),
    ),
    createDraftBanners({ documents, loader, keeper }),
    editor.element,
    createStatusLine({ source, simulator, stepper, notices }, editor),
    editor.signs,
  );
  const besideCode = h(
    "div.beside-code",
    {},
    createDisassemblyPanel({ source, simulator, breakpoints }),
    createConsolePanel({ source, simulator, stepper, display }),
  );
  const account = createAccountPanel(
    { source, simulator },
    () => Boolean(router.course?.secret),
    () => router.showsDesk && panels.shown.includes("picture"),
  );
  const machine = h(
    "div.machine",
    {},
    createRegistersPanel({ source, simulator, stepper, display, notices }),
    paneSwitch,
    createViewsPanel({ source, simulator, stepper, display, panels, notices }),
  );
  fill(
    desk,
    lesson,
    h(
      "div.middle",
      {},
      h(
        "div.code-area",
        {},
        codePanel,
        createSeparator(desk, "code", codePanel, "right"),
        createSeparator(desk, "console", besideCode, "top"),
        besideCode,
      ),
      cases,
      createSeparator(desk, "account", account, "top"),
      later(
        () => simulator.isAsking,
        (code) => code.createQuestion({ source, simulator }),
      ),
      account,
    ),
    createSeparator(desk, "machine", machine, "left"),
    machine,
  );
  const all = [
    createTopBar({ source, documents, router, notices, panels }, commands, editor, drafts, {
      openShare,
      handIn,
    }),
    createUpdateNote(source, installation, editor),
    createAlerts(notices),
    desk,
    ...createLazyViews({ source, router, notices, documents, checker, loader }),
    footer,
  ];
  // Last, since CodeMirror makes the browser lay the page out.
  onRender(editor.render);
  return all;
}
