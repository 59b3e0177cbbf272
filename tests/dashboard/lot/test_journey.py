"""A lot's whole life in a real browser."""

import io

import pytest
from PIL import Image
from playwright.sync_api import expect
from pypdf import PdfReader

from qa.services.listing import list_lots
from qa.services.lot_view import view_lot
from tests.dashboard.driving import settle, unfold


def tap(page, role, name):
    page.get_by_role(role, name=name).first.click()
    settle(page)


def pull(page, count, end_load="6.1"):
    """Five tie bars of a lot of 50 are held at 6.0 kN for 120 s; a drop of over 5% fails."""
    for label, typed in (("Load (kN)", "6.2"), ("End load (kN)", end_load), ("Hold (s)", "120")):
        page.get_by_label(label, exact=True).fill(typed)
    for sign in ("Slip", "Damage"):
        page.get_by_role("group", name=sign).get_by_label("No").check()
    page.locator(".qa-save").click()
    expect(page.locator(".qa-chips li")).to_have_count(count)


def verdict(page):
    return page.locator(".qa-lot-verdict [data-verdict]")


@pytest.mark.parametrize("screen", ["phone", "desktop"])
def test_a_lot_fails_is_reworked_and_is_accepted_by_a_second_person(browse, crew, screen):
    page = browse(crew.inspector.login, "/dashboard/new", screen)
    page.get_by_text("Tie bar pull test").click()
    page.get_by_label("Name", exact=True).fill("Block A level 2 ties")
    page.get_by_label("Storey", exact=True).fill("2")
    page.locator(".st-key-panel-facts input").first.fill("50")
    tap(page, "button", "Start inspecting")
    expect(verdict(page)).to_have_text("◐ Incomplete")

    tap(page, "link", "Carry on")
    expect(page.locator(".qa-tiles")).to_contain_text("6.0 kN")
    pull(page, 1, end_load="5.2")
    expect(verdict(page)).to_have_text("✕ Fail")
    unfold(page, "Add a photo")
    photo = io.BytesIO()
    Image.new("RGB", (64, 48), "grey").save(photo, "JPEG")
    page.locator("input[type=file]").set_input_files(
        {"name": "bar.jpg", "mimeType": "image/jpeg", "buffer": photo.getvalue()}
    )
    tap(page, "button", "Attach")
    expect(page.get_by_alt_text("bar.jpg")).to_be_visible()
    tap(page, "link", "Back to the lot")
    tap(page, "button", "Sign and submit")
    expect(page.locator("[data-status=submitted]")).to_be_visible()

    (lot,) = list_lots(crew.inspector.caller, crew.code).lots
    review = browse(crew.manager.login, f"/lots/{lot.id}", screen)
    expect(review.locator(".qa-failing [data-mark=misses]").first).to_be_visible()
    expect(review.get_by_role("button", name="Sign and accept")).to_have_count(0)
    unfold(review, "Reject the work")
    review.get_by_label("Why it is rejected").fill("A bar crept under load")
    tap(review, "button", "Sign and reject")
    expect(review.locator("[data-status=rejected]")).to_be_visible()

    page.reload()
    unfold(page, "start a new round")
    page.get_by_label("What was reworked").fill("Bars drilled and set again")
    tap(page, "button", "Start the new round")
    tap(page, "link", "Carry on")
    for count in range(1, 6):
        pull(page, count)
    expect(verdict(page)).to_have_text("✓ Pass")
    tap(page, "link", "Back to the lot")
    tap(page, "button", "Sign and submit")
    expect(page.get_by_text("Waiting for a manager's decision")).to_be_visible()

    review.reload()
    tap(review, "button", "Sign and accept")
    expect(review.locator("[data-status=accepted]")).to_be_visible()
    with review.expect_download() as download:
        review.get_by_role("button", name="Download the record").click()
    printed = "".join("".join(sheet.extract_text() for sheet in PdfReader(download.value.path()).pages).split())
    assert "检验批质量验收记录" in printed
    assert "BlockAlevel2ties" in printed
    assert "草稿" not in printed
    record = view_lot(crew.manager.caller, lot.id).record
    assert (record.round, record.submitted.name, record.decided.name) == (2, "Inspector", "Manager")
