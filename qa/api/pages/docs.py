"""The API's documentation page, and the files that the pages load. All come from this server."""

from importlib.resources import files

from fastapi import APIRouter, HTTPException, Response
from fastapi.responses import FileResponse

from qa.api.pages import render

router = APIRouter(include_in_schema=False)

_ASSETS = {
    "swagger-ui-bundle.js": ("fastapi_swagger.resources", "text/javascript"),
    "swagger-ui.css": ("fastapi_swagger.resources", "text/css"),
    "docs.js": ("qa.api.pages", "text/javascript"),
    "icon.svg": ("qa.dashboard", "image/svg+xml"),
}


@router.get("/docs")
def docs_page() -> Response:
    return render("docs.html")


@router.get("/assets/{name}")
def asset(name: str) -> Response:
    if name not in _ASSETS:
        raise HTTPException(404)
    package, media_type = _ASSETS[name]
    return FileResponse(str(files(package) / name), media_type=media_type, headers={"Cache-Control": "max-age=3600"})
