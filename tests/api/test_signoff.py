"""The life of a lot through the API, and what it refuses on the way."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.api.answers import ok, refusal
from tests.lots import SOUND_ANCHOR
from tests.site_lots import SLIPPED_ANCHOR, anchors, masonry
from tests.steps import picture

WAVY = {"flatness": [9, 9, 9, 9, 9]}


def submitted(api, lot):
    url = f"/lots/{ok(api.inspector.post('/projects/P1/lots', json=lot))['lot_id']}"
    assert ok(api.inspector.post(f"{url}/submit"))["status"] == "submitted"
    return url


def seen(client, url, **more):
    return {"version": ok(client.get(url))["version"], **more}


def accept(client, url):
    return client.post(f"{url}/accept", json=seen(client, url, acknowledged=list(ok(client.get(url))["warnings"])))


@pytest.mark.parametrize("readings", [{"flatness": None}, WAVY], ids=["incomplete", "failed"])
def test_a_lot_that_does_not_pass_cannot_be_accepted(api, readings):
    url = submitted(api, masonry(readings=readings))
    assert refusal(accept(api.manager, url)) == (409, "not_passed")
    assert ok(api.viewer.get(url))["record"]["status"] == "submitted"


def test_a_failed_lot_is_accepted_on_a_document_unless_it_is_unsafe(api):
    url = submitted(api, masonry(readings=WAVY))
    ok(api.inspector.put(f"{url}/nonconformance/assignment", json={"owner": "砌筑班", "due": "2026-06-09"}))
    assert [one["owner"] for one in ok(api.viewer.get("/projects/P1/nonconformances"))["items"]] == ["砌筑班"]
    document = ok(api.inspector.post(f"{url}/attachments", files={"file": ("recheck.png", picture())}))["attachment_id"]

    def dispose():
        body = seen(api.manager, url, route="recheck", attachment_id=document, comment="The designer agrees")
        return api.manager.post(f"{url}/nonconformance/disposition", json=body)

    ok(api.manager.put(f"{url}/nonconformance/safety", json={"unsafe": True, "comment": "It leans"}))
    assert refusal(dispose()) == (409, "unsafe")
    ok(api.manager.put(f"{url}/nonconformance/safety", json={"unsafe": False, "comment": "Propped"}))
    ok(dispose())
    receipt = ok(accept(api.manager, url))
    assert (receipt["status"], receipt["verdict"]) == ("accepted", "fail")


def test_a_rejected_lot_is_reworked_in_a_new_round_and_accepted(api):
    url = submitted(api, masonry(readings=WAVY))
    ok(api.manager.post(f"{url}/reject", json=seen(api.manager, url, comment="Too wavy")))
    assert ok(api.inspector.post(f"{url}/rounds", json={"comment": "Ground flat"}))["verdict"] == "incomplete"
    ok(api.inspector.post(f"{url}/readings", json={"readings": {"flatness": "1 1 2 1 0"}}))
    ok(api.inspector.post(f"{url}/submit", json={"comment": "Again"}))
    assert ok(accept(api.manager, url))["verdict"] == "pass"
    assert ok(api.viewer.get("/projects/P1/sub-items"))["items"][0]["accepted"]


def test_a_manager_who_recorded_in_a_lot_cannot_accept_it(api):
    url = f"/lots/{ok(api.inspector.post('/projects/P1/lots', json=masonry()))['lot_id']}"
    ok(api.manager.post(f"{url}/readings", json={"readings": {"flatness": [1]}}))
    ok(api.inspector.post(f"{url}/submit"))
    assert refusal(accept(api.manager, url)) == (403, "own_work")
    assert ok(accept(api.second_manager, url))["status"] == "accepted"


def test_a_version_that_has_since_changed_cannot_be_accepted(api):
    url = submitted(api, masonry())
    stale = seen(api.manager, url)
    ok(api.second_manager.post(f"{url}/return", json=seen(api.manager, url, comment="One more point")))
    ok(api.inspector.post(f"{url}/readings", json={"readings": {"flatness": [1]}}))
    ok(api.inspector.post(f"{url}/submit"))
    assert refusal(api.manager.post(f"{url}/accept", json=stale)) == (409, "changed")


def test_a_locked_lot_takes_no_writes(api):
    url = submitted(api, masonry())
    writes = [
        ("POST", "/readings", {"readings": {"flatness": [1]}}),
        ("POST", "/readings/1/correction", {"reading": None, "reason": "A slip"}),
        ("PATCH", "/facts", {"facts": {"joint": "ordinary"}, "reason": "A slip"}),
        ("PUT", "", {"name": "Another"}),
        ("PUT", "/links", {"rests_on": []}),
        ("PUT", "/populations/flatness", {"count": 1}),
        ("DELETE", "/waivers/top_gap", None),
    ]
    for _ in ("submitted", "accepted"):
        for method, path, body in writes:
            assert refusal(api.inspector.request(method, url + path, json=body)) == (409, "locked"), path
        accept(api.manager, url)
    assert ok(api.viewer.get(url))["record"]["status"] == "accepted"


def test_an_anchor_lot_that_failed_by_more_than_five_percent_gets_no_new_round(api):
    url = submitted(api, anchors(specimens=[SLIPPED_ANCHOR, *[SOUND_ANCHOR] * 4]))
    assert refusal(api.inspector.post(f"{url}/rounds", json={"comment": "Replaced"})) == (409, "no_second_test")


def test_a_lot_signed_at_7_mm_keeps_its_record_when_the_limit_becomes_5(api):
    url = submitted(api, masonry(readings={"axis_offset": [7, 7, 7, 7, 7]}))
    seq = ok(accept(api.manager, url))["seq"]
    printed = [api.viewer.get(url + part).content for part in ("/record", "/verdict", "/statement")]
    rules = {"stricter": {"axis_offset": {"within": "5"}}}
    assert ok(api.admin.put("/projects/P1/rules/jgjt17-2020/masonry", json=rules)) == rules
    assert [api.viewer.get(url + part).content for part in ("/record", "/verdict", "/statement")] == printed
    assert (
        ok(api.manager.post(f"{url}/withdraw", json=seen(api.manager, url, comment="New limit")))["verdict"] == "fail"
    )
    assert ok(api.viewer.get(f"{url}/acceptances/{seq}"))["statement"]["verdict"] == "pass"


def test_two_managers_deciding_at_once_give_one_decision(api):
    url = submitted(api, masonry())
    body = seen(api.manager, url, comment="Decided")
    warnings = {"acknowledged": list(ok(api.manager.get(url))["warnings"])}
    with ThreadPoolExecutor(2) as pool:
        accepting = pool.submit(api.manager.post, f"{url}/accept", json=body | warnings)
        rejecting = pool.submit(api.second_manager.post, f"{url}/reject", json=body)
    assert sorted(one.result().status_code for one in (accepting, rejecting)) == [200, 409]
    assert sum(entry["action"] in ("accept", "reject") for entry in ok(api.viewer.get(url))["history"]) == 1


def test_a_void_lot_is_listed_only_when_asked_for(api):
    url = f"/lots/{ok(api.inspector.post('/projects/P1/lots', json=masonry()))['lot_id']}"
    assert ok(api.manager.post(f"{url}/void", json=seen(api.manager, url, comment="Twice")))["status"] == "void"
    assert [ok(api.viewer.get(f"/projects/P1/lots{query}"))["total"] for query in ("", "?status=void")] == [0, 1]
    assert ok(api.viewer.get(url))["record"]["voided"]["comment"] == "Twice"


def test_an_inspector_cannot_move_a_failed_lot_out_of_its_sub_item(api):
    url = f"/lots/{ok(api.inspector.post('/projects/P1/lots', json=masonry(readings=WAVY)))['lot_id']}"
    elsewhere = {"name": "Wall", "sub_item": "Other"}
    assert refusal(api.inspector.put(url, json=elsewhere)) == (403, "move_needs_manager")
    ok(api.manager.put(url, json=elsewhere))
