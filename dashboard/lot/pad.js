// The browser's half of pad.py. Users' text only ever goes in as text nodes and input values.

const RESEND_MS = 3000;
const pads = new WeakMap();

export default function ({ data, parentElement, setTriggerValue }) {
  if (!pads.has(parentElement)) pads.set(parentElement, new Pad(parentElement));
  pads.get(parentElement).update(data, setTriggerValue);
}

class Pad {
  constructor(parent) {
    this.form = element("form", { className: "qa-pad", autocomplete: "off", noValidate: true });
    this.notes = element("div", { className: "qa-pad-notes", ariaLive: "polite" });
    parent.append(this.form, this.notes);
    this.form.onsubmit = (event) => {
      event.preventDefault();
      this.save();
    };
    this.form.oninput = () => this.keepDraft();
    this.sentAt = 0;
  }

  // For as long as the pad is on the page.
  watch() {
    const follow = (event) => event.key === this.data.outbox && this.form.isConnected && this.followOtherTab();
    addEventListener("storage", follow);
    this.timer = setInterval(() => {
      if (this.form.isConnected) return this.send(RESEND_MS);
      this.timer = clearInterval(this.timer);
      removeEventListener("storage", follow);
    }, 1000);
  }

  update(data, trigger) {
    const shape = JSON.stringify([data.target, data.boxes]);
    // The phone's own clock may be wrong, so an entry is timed by the server's.
    if (data.now !== this.data?.now) this.skew = Date.parse(data.now) - Date.now();
    const typed = this.data && sameTarget(this.data.target, data.target) ? this.typed() : undefined;
    Object.assign(this, { data, trigger });
    if (!this.timer) this.watch();
    this.form.dataset.outbox = data.outbox;
    if (shape !== this.shape) this.build(typed ?? this.draft?.typed ?? {});
    if (!typed && data.focus) this.form.querySelector(":scope > div > :first-child [inputmode]")?.focus({ preventScroll: true });
    this.shape = shape;
    const answered = this.outbox.map((entry) => ({ ...entry, faults: data.answers[entry.key] ?? entry.faults }));
    this.outbox = answered.filter((entry) => entry.faults?.length !== 0);
    this.send(RESEND_MS);
  }

  get outbox() {
    return this.unstored ?? JSON.parse(localStorage.getItem(this.data.outbox) ?? "[]");
  }

  set outbox(entries) {
    try {
      if (entries.length) localStorage.setItem(this.data.outbox, JSON.stringify(entries));
      else localStorage.removeItem(this.data.outbox);
      this.unstored = undefined;
    } catch {
      this.unstored = entries; // Storage is full: they last as long as the page.
    }
  }

  get waiting() {
    return this.outbox.filter((entry) => !entry.faults && !entry.draft);
  }

  get draft() {
    return this.outbox.find((entry) => this.isInForm(entry));
  }

  isInForm(entry) {
    return entry.draft && sameTarget(entry, this.data.target);
  }

  entry() {
    const { boxes, target, title, lot } = this.data;
    const typed = this.typed();
    const needed = boxes.filter((box) => box.needed);
    const said = needed.filter((box) => typed[box.name]).map((box) => wordsOf(box, typed[box.name]));
    const at = new Date(Date.now() + this.skew).toISOString();
    return { ...target, lot, key: newKey(), at, typed, said: `${title}: ${said.join(" · ")}`, whole: said.length === needed.length };
  }

  // A correction is left by its Cancel button, so it leaves no draft.
  keepDraft() {
    const entry = this.entry();
    const begun = !entry.ref && this.data.boxes.some((box) => box.needed && !box.kept && entry.typed[box.name]);
    this.outbox = [...this.outbox.filter((other) => !this.isInForm(other)), ...(begun ? [{ ...entry, draft: true }] : [])];
    this.drafted = begun;
  }

  // Another tab shares the outbox: it may have saved this one's draft, or had the answer that this one waits for.
  followOtherTab() {
    if (this.draft) this.fill(this.draft.typed);
    else if (this.drafted) this.clear();
    this.drafted = Boolean(this.draft);
    if (this.waiting.length < this.awaited) this.trigger("sent", this.waiting);
    this.send(RESEND_MS);
  }

  send(notSinceMs) {
    const { waiting } = this;
    this.awaited = waiting.length;
    if (waiting.length && Date.now() - this.sentAt >= notSinceMs) {
      this.sentAt = Date.now();
      this.trigger("sent", waiting);
    }
    this.showNotes();
  }

  save() {
    const { boxes, words } = this.data;
    const typed = this.typed();
    const missing = boxes.filter((box) => box.needed && !typed[box.name]);
    if (missing.length) {
      // The second tap of a double tap finds the form empty, and deserves no complaint.
      if (Date.now() - (this.savedAt ?? 0) < 1000 && boxes.every((box) => box.kept || !typed[box.name])) return;
      const input = this.form.querySelector(`[name="${missing[0].name}"]`);
      input.setCustomValidity(words.needed);
      input.reportValidity();
      this.form.addEventListener("input", () => input.setCustomValidity(""), { once: true });
      return;
    }
    this.outbox = [...this.outbox, this.entry()];
    this.savedAt = Date.now();
    this.clear();
    this.keepDraft();
    this.send(0);
  }

  clear() {
    this.fill(Object.fromEntries(this.data.boxes.filter((box) => !box.kept).map((box) => [box.name, ""])));
  }

  typed() {
    return Object.fromEntries([...new FormData(this.form)].map(([name, value]) => [name, value.trim()]));
  }

  fill(typed) {
    for (const input of this.form.querySelectorAll("[name]")) {
      if (!(input.name in typed)) continue;
      if (input.type === "radio") input.checked = input.value === typed[input.name];
      else input.value = typed[input.name];
    }
  }

  build(typed) {
    const { boxes, words } = this.data;
    const fields = (tucked) => boxes.filter((box) => box.tucked === tucked).map((box) => this.field(box));
    const more = element("details", {}, element("summary", {}, words.more), element("div", {}, ...fields(true)));
    const save = element("button", { className: "qa-save", type: "submit", onmousedown: keepFocus }, words.save);
    const keys = boxes.some((box) => box.kind === "run") ? [this.key("−", "-", words.minus), this.key(words.space, " ")] : [];
    this.form.replaceChildren(
      element("div", {}, ...fields(false)),
      element("p", { className: "qa-keys" }, ...keys, save),
      ...(boxes.some((box) => box.tucked) ? [more] : []),
    );
    this.form.hidden = !boxes.length;
    this.fill(typed);
    this.drafted = Boolean(this.draft);
  }

  field({ name, label, kind, options, hint }) {
    if (kind === "choice") {
      const choices = options.map(([value, words]) =>
        element("label", {}, element("input", { type: "radio", name, value }), element("span", {}, words)),
      );
      return element("fieldset", {}, element("legend", {}, label), ...choices);
    }
    let input;
    if (kind === "list") {
      input = element("select", { name }, new Option("—", ""), ...options.map(([value, words]) => new Option(words, value)));
    } else if (kind === "run") {
      // A one-line input would join the lines of a pasted column into one number.
      input = element("textarea", { name, rows: 1, inputMode: "decimal", enterKeyHint: "done", placeholder: hint });
      input.onkeydown = (event) => {
        if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
        event.preventDefault();
        this.save();
      };
    } else {
      input = element("input", kind === "number" ? { name, inputMode: "decimal" } : { name, type: kind });
    }
    return element("label", { className: `qa-box-${kind}` }, element("span", {}, label), input);
  }

  // A phone's number keypad may have neither a space nor a minus sign.
  key(face, character, ariaLabel = face) {
    const onclick = () => {
      const run = this.form.elements.run;
      run.setRangeText(character, run.selectionStart, run.selectionEnd, "end");
      run.focus();
      run.dispatchEvent(new Event("input", { bubbles: true }));
    };
    return element("button", { type: "button", ariaLabel, onclick, onmousedown: keepFocus }, face);
  }

  showNotes() {
    const { target, words } = this.data;
    const late = (entry) => Date.now() + this.skew - Date.parse(entry.at) > RESEND_MS;
    const entries = this.outbox.filter((entry) => !this.isInForm(entry));
    const shown = JSON.stringify([target, words, entries.map((entry) => [entry.key, entry.faults ?? entry.draft ?? late(entry)])]);
    if (shown === this.shown) return;
    this.shown = shown;
    this.notes.replaceChildren(
      ...entries.map((entry) => {
        if (entry.faults) return this.refusal(entry);
        if (entry.draft) return this.reminder(entry);
        const [tone, state] = late(entry) ? ["warn", words.held] : ["info", words.sending];
        return element("div", { className: `qa-notice qa-${tone}` }, `${state} · ${entry.said}`);
      }),
    );
  }

  reminder(entry) {
    const { words } = this.data;
    const save = () => {
      this.outbox = this.outbox.map((other) => (other.key === entry.key ? { ...other, draft: undefined } : other));
      this.send(0);
    };
    return this.note(entry, "warn", words.draft, entry.whole && element("button", { onclick: save }, words.save));
  }

  refusal(entry) {
    const { target, words } = this.data;
    const edit = () => {
      this.fill(entry.typed);
      this.keepDraft();
      this.drop(entry);
    };
    return this.note(entry, "bad", words.refused, sameTarget(entry, target) && element("button", { onclick: edit }, words.edit));
  }

  note(entry, tone, state, mend) {
    const discard = element("button", { onclick: () => this.drop(entry) }, this.data.words.discard);
    return element(
      "div",
      { className: `qa-notice qa-${tone}`, role: "alert" },
      element("b", {}, `${state} · ${entry.said}`),
      ...(entry.faults ?? []).map((fault) => element("p", {}, fault)),
      element("p", { className: "qa-keys" }, ...(mend ? [mend] : []), discard),
    );
  }

  drop(entry) {
    this.outbox = this.outbox.filter((other) => other.key !== entry.key);
    this.showNotes();
  }
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function keepFocus(event) {
  event.preventDefault();
}

function sameTarget(one, other) {
  return ["item", "form", "round", "ref"].every((part) => one[part] === other[part]);
}

function wordsOf(box, value) {
  return box.options.find(([key]) => key === value)?.[1] ?? value.slice(0, 80);
}

// crypto.randomUUID needs HTTPS, which a site office's network may not have.
function newKey() {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}
