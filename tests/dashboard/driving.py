"""Reading and working the dashboard as its user does."""

import html
import re

SCREENS = {
    "phone": {"viewport": {"width": 390, "height": 844}, "is_mobile": True, "has_touch": True},
    "desktop": {"viewport": {"width": 1280, "height": 900}},
}

# On a busy machine, the page still looks at rest for a while after a tap has been sent.
NOTE_UNANSWERED = """
const send = WebSocket.prototype.send;
WebSocket.prototype.send = function (message) {
    window.unanswered = true;
    this.addEventListener("message", () => { window.unanswered = false; }, {once: true});
    send.call(this, message);
};
"""
# Streamlit fetches each widget's code on first use, and draws a skeleton until it has come.
_AT_REST = """() => !window.unanswered
    && document.querySelector("[data-test-script-state=notRunning] .qa") !== null
    && document.querySelector("[data-testid=stSkeleton]") === null"""


def settle(page):
    """Waits until the script has run, all its widgets are drawn, and the page has stayed at rest."""
    for _ in range(2):
        page.wait_for_timeout(100)
        page.wait_for_function(_AT_REST)


def unfold(page, words):
    """Opens an expander, and waits until it has stopped moving: a tap before then can miss."""
    settle(page)
    page.locator("summary", has_text=words).click()
    page.wait_for_timeout(100)
    page.wait_for_function("[...document.querySelectorAll('details')].every(one => !one.getAnimations().length)")


def screenshot(page, path):
    """The whole page: Streamlit scrolls inside the window, so the window is made as tall as the page."""
    size = page.viewport_size
    height = page.get_by_test_id("stMainBlockContainer").evaluate("main => main.scrollHeight")
    page.set_viewport_size({**size, "height": max(height, size["height"])})
    page.wait_for_timeout(300)
    page.screenshot(path=path)
    page.set_viewport_size(size)


def words_of(app):
    """All the text that an AppTest's page wrote as HTML."""
    bodies = " ".join(element.proto.body for element in app.get("html") if 'class="qa"' in element.proto.body)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", bodies)).split())


def labelled(widgets, words):
    """The AppTest widget whose label starts with these words."""
    found = [one for one in widgets if re.sub(r"\\(.)|\u2060", r"\1", one.label).startswith(words)]
    assert found, f"no “{words}” among {[one.label for one in widgets]}"
    return found[0]
