"""A running workbench, and what a user does in its page."""

import json
import threading

from axe_playwright_python.sync_playwright import Axe

from notchwork.web.server import address_of, listen, make_server

# A 40-year subordinated note with optional deferral gets 30 + 5 + 25 points in 2025.
GROUP = {
    "name": "Small group",
    "as_of": "2025-12-31",
    "entities": [{"id": "top", "type": "holding_company", "equity": 3000}],
    "instruments": [
        {
            "id": "note",
            "issuer": "top",
            "amount": 1000,
            "ranking": "subordinated",
            "maturity": "2065-12-31",
            "deferral": "optional",
        }
    ],
}


class Site:
    """Each start takes another port, so nothing that the browser stores can carry work over."""

    def __init__(self, folder):
        self.folder, self.server = folder, None

    def start(self, workspace):
        self.stop()
        self.server, listener = make_server(workspace), listen(0)
        self.address = address_of(listener)
        self.thread = threading.Thread(target=self.server.run, args=([listener],), daemon=True)
        self.thread.start()
        return self.address

    def stop(self):
        if self.server:
            self.server.should_exit = True
            self.thread.join()


def press(within, name):
    within.get_by_role("button", name=name, exact=True).click()


def go_to(page, view):
    page.locator("#tabs").get_by_role("link", name=view).click()


def figure(page, reference, under="2025"):
    return page.locator(f'#view [data-value="{reference}"][data-under="{under}"]')


def field(page, path):
    return page.locator(f'[data-path="case.{path}"] > :is(input, select)')


def drop(page, name, text):
    script = """([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    }"""
    page.evaluate(script, [name, text])


def upload(page, name="group.json", text=None):
    """A case file opens at once, and a list once it has been seen."""
    press(page, "Import…")
    page.get_by_label("File", exact=True).set_input_files(
        {"name": name, "mimeType": "text/plain", "buffer": (text or json.dumps(GROUP)).encode()}
    )
    if name.endswith(".csv"):
        press(page, "Open as the case")
    page.locator(".importer").wait_for(state="detached")


def take(page, label):
    page.get_by_text("Download", exact=True).click()
    with page.expect_download() as started:
        press(page, label)
    return started.value.suggested_filename, started.value.path().read_bytes()


def kept(page):
    """Waits until the server has the draft."""
    page.locator('.saved[data-kept="true"]').wait_for(state="attached")


def tab_to(page, target):
    """Reaches a control with the Tab key alone, going whichever way it lies."""
    control = target.element_handle()
    way = """(it) => it === document.activeElement ? "" :
      it.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING
        ? "Shift+Tab" : "Tab" """
    for _ in range(150):
        if not (key := control.evaluate(way)):
            return
        page.keyboard.press(key)
    raise AssertionError(f"the keyboard cannot reach {target}")


def enter(page, target):
    tab_to(page, target)
    page.keyboard.press("Enter")


def type_in(page, target, text):
    tab_to(page, target)
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.type(text) if text else page.keyboard.press("Delete")


def look(page):
    """Once the page is at rest, axe-core must find nothing serious in it."""
    page.wait_for_function("() => !document.querySelector('[aria-busy=true]')")
    options = {"resultTypes": ["violations"]}
    found = Axe().run(page, options=options).response["violations"]
    serious = [it for it in found if it["impact"] in ("serious", "critical")]
    assert [(it["id"], [node["html"] for node in it["nodes"][:3]]) for it in serious] == []
