import pytest

from qa.intake.entries import Details
from qa.services import recording, signoff
from qa.services.errors import NotFound
from qa.services.lot_view import view_lot
from qa.services.lots import create_lot, describe_lot
from qa.services.roll_up import list_sub_items, sub_item_record
from tests.site_lots import accept, accepted, anchors, created, masonry, submitted


def standing(people):
    return [(one.accepted, one.reason.en) for one in list_sub_items(people.viewer, "P1")]


def test_a_sub_item_is_accepted_once_every_lot_is(people):
    accepted(people, masonry("A"))
    last = submitted(people, masonry("B"))
    assert standing(people) == [(False, "lots not yet accepted: 1")]
    accept(people.manager, last)
    record = sub_item_record(people.viewer, "P1", view_lot(people.viewer, last).sub_item_id)
    assert record.accepted
    assert [(line.name, line.decided.name, line.route) for line in record.lots] == [
        ("A", "Manager", None),
        ("B", "Manager", None),
    ]
    signoff.withdraw(people.manager, last, view_lot(people.manager, last).version, "wrong wall")
    assert standing(people) == [(False, "lots not yet accepted: 1")]


def test_one_with_no_lots_is_not_accepted(people):
    describe_lot(people.inspector, created(people, masonry()), "Moved", Details(sub_item="Elsewhere"))
    assert standing(people)[0] == (False, "it has no lots")


def test_an_open_report_is_named(people):
    submitted(people, masonry(readings={"flatness": [9]}))
    assert "open nonconformance report: 1" in standing(people)[0][1]


def test_a_failure_beneath_an_accepted_lot_takes_the_acceptance_away(people):
    install = {"name": "Set", "standard": "jgjt17-2020", "kind": "anchor_install", "sub_item": "Setting"}
    beneath = created(people, install)
    test = create_lot(people.inspector, "P1", anchors(), [beneath]).lot_id
    signoff.submit(people.inspector, test)
    accept(people.manager, test)
    assert standing(people)[1][0]
    recording.record(people.inspector, beneath, {"hole_position": [20]})
    assert standing(people)[1] == (False, "accepted lots that rest on a failed lot: 1")


def test_another_projects_sub_item_is_not_found(people):
    sub_item_id = view_lot(people.viewer, created(people, masonry())).sub_item_id
    for guess in (sub_item_id, 2**70):
        with pytest.raises(NotFound):
            sub_item_record(people.stranger, "P2", guess)
