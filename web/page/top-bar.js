// The views, the choice of processor, Share, and the menu of files and rarely used things.
import { asMenuItem } from "./controls/commands.js";
import { openExamples } from "./editor/tools.js";
import { pageAddress } from "./model/address-bar.js";
import { languageName } from "./model/language.js";
import { onRender } from "./model/render.js";
import { VIEWS } from "./model/views.js";
import { singleFileItems } from "./offline/offers.js";
import { h } from "./ui/dom.js";
import { acceptDroppedFiles, createFilePicker, download, fileName } from "./ui/files.js";
import { link } from "./ui/link.js";
import { Part } from "./ui/parts.js";
import { button, menu, select, setChoice } from "./ui/widgets.js";
import { say, term } from "./ui/words.js";

/** @import { Documents, Notices, Panels, Router, Source } from "./model/types.js" */

const KEYS = new Part(() => import("./controls/keys.js"));

/**
 * @param {Source} source
 * @param {string} name
 */
function saveItems({ step68, program, text: source, files, isImage }, name) {
  const disabled = !program.ok || program.segments.length === 0;
  const formats = /** @type {const} */ (["s19", "hex", "bin"]);
  return [
    {
      label: say("menu.save.source"),
      act: async () =>
        files.length === 0
          ? download(fileName(name, "asm"), source)
          : download(fileName(name, "zip"), (await import("../lib/zip.js")).writeZip(files)),
      disabled: isImage,
    },
    ...formats.map((format) => ({
      label: say(`menu.save.${format}`),
      act: () => download(fileName(name, format), step68.writeImage(program, { format })),
      disabled,
    })),
    {
      label: say("menu.save.listing"),
      act: () => download(fileName(name, "lst"), step68.writeListing(program, source)),
      disabled: disabled || isImage,
    },
  ];
}

/**
 * @param {{ source: Source, documents: Documents, router: Router, notices: Notices,
 *   panels: Panels }} model
 * @param {import("./controls/commands.js").Commands} commands
 * @param {import("./editor/panel.js").Editor} editor
 * @param {import("./drafts/actions.js").DraftActions} drafts
 * @param {{ openShare: () => void, handIn: () => void }} sharing
 */
export function createTopBar(
  { source, documents, router, notices, panels },
  commands,
  editor,
  drafts,
  { openShare, handIn },
) {
  const links = VIEWS.map((view) =>
    h(
      "button.view-link",
      { type: "button", onclick: () => router.show(view) },
      say(`view.${view}`),
    ),
  );
  // A phone has no room for the row of links.
  const views = select(
    say("view"),
    ["home", ...VIEWS].map((view) => [view, say(`view.${view}`)]),
    (view) => router.show(/** @type {(typeof VIEWS)[number]} */ (view)),
    "button view-select",
  );
  const logo = link(pageAddress(), () => router.show("home"), "Step", h("b", {}, "68"));
  const present = button(commands.present.label, commands.present.act, "do-present");
  present.title = commands.present.keys;
  const { cpus } = source.step68;
  const cpu = select(
    say("processor"),
    cpus.map((name) => [name, term(`cpu.${name}`)]),
    (name) => {
      const chosen = /** @type {(typeof cpus)[number]} */ (name);
      if (router.showsDesk) source.chooseCpu(chosen);
      else router.browse(chosen);
    },
    "button",
  );

  acceptDroppedFiles(drafts.openFiles);
  const picker = createFilePicker(drafts.openFiles, { multiple: true });
  const share = button(say("share"), openShare);
  const openKeys = () => KEYS.use(notices, (code) => code.openKeysDialog(commands));

  const { languages, messages } = source.step68;
  const speak = (/** @type {string} */ chosen) =>
    router.chooseLanguage(chosen).catch((error) => notices.failedToFetch(error));
  const language = select(
    say("language"),
    languages.map((each) => [each, languageName(each)]),
    speak,
    "button",
  );
  language.value = messages.language;

  const more = menu(say("menu"), () => [
    { label: say("menu.new"), act: () => router.openText("", null, "") },
    { label: say("menu.examples"), act: () => openExamples({ router, panels, notices }) },
    { label: say("menu.open"), act: () => picker.click() },
    { label: say("menu.drafts"), act: drafts.openDialog },
    { label: say("work.clear"), act: drafts.clearWork },
    { label: say("hand-in"), act: handIn, disabled: !router.showsDesk },
    "-",
    ...saveItems(source, documents.name),
    "-",
    asMenuItem(commands.tidy),
    asMenuItem(commands.definition),
    { label: say("menu.keys"), act: openKeys },
    ...singleFileItems(notices),
    "-",
    ...languages.map((each) => ({
      label: languageName(each),
      language: each,
      isChosen: each === messages.language,
      act: () => speak(each),
    })),
  ]);

  onRender(() => {
    setChoice(views, router.view);
    present.hidden = !router.showsDesk;
    share.hidden = !router.showsDesk;
    cpu.hidden = router.view === "teach" || router.view === "home";
    language.hidden = router.view !== "home";
    setChoice(cpu, router.cpu);
    for (const [index, each] of links.entries()) {
      each.setAttribute("aria-current", VIEWS[index] === router.view ? "page" : "false");
    }
  });
  const element = h(
    "header.top-bar",
    {},
    h("h1.logo", {}, logo),
    h("nav", {}, links, views),
    h("div.top-tools", {}, language, cpu, present, share, more, picker),
  );
  // Whatever is done from here must see the latest text.
  element.addEventListener("click", () => editor.flush(), { capture: true });
  return element;
}
