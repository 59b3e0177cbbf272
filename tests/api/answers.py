"""Reading the API's answers."""


def ok(response):
    assert response.is_success, response.text
    return response.json() if response.headers.get("content-type") == "application/json" and response.content else None


def refusal(response):
    """The status and the code, once the body is seen to have the one error shape."""
    body = response.json()
    assert set(body) == {"code", "message", "faults"}, body
    assert all(set(fault) == {"code", "message", "place"} for fault in body["faults"])
    assert body["code"] == body["faults"][0]["code"]
    return response.status_code, body["code"]
