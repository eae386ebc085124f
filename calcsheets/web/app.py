"""The routes. They pass requests to the workers, and never read a file that a request names."""

import json
import os
from collections.abc import AsyncIterator, Callable, Collection
from contextlib import asynccontextmanager
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.middleware.gzip import GZipMiddleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from calcsheets.web import jobs, requests
from calcsheets.web.assets import TYPES, assets
from calcsheets.web.catalog import catalog
from calcsheets.web.guard import Guard
from calcsheets.web.workers import Unfinished, Workers

LARGEST_BODY = 200_000
SECONDS_TO_SOLVE = 10
SECONDS_TO_TYPESET = 30
# Even on one core, two slow problems then leave a process free.
WORKERS = max(3, min(os.cpu_count() or 1, 6))

M = TypeVar("M", bound=BaseModel)


def application(names: Collection[str], is_shared: bool) -> Starlette:
    """Return the application, which answers to IP addresses and to those host names."""
    routes = [
        Route("/", _file),
        Route("/index.html", _file),
        Route("/static/{name}", _file),
        Route("/page/catalog", _catalog),
        Route("/page/shapes", _shapes),
        Route("/page/solve", _solve, methods=["POST"]),
        Route("/page/download", _download, methods=["POST"]),
    ]
    middleware = [Middleware(Guard, names=names)]
    if is_shared:
        # A sheet shrinks to about a seventh, which a classroom's wireless network notices.
        middleware.append(Middleware(GZipMiddleware, compresslevel=1))
    return Starlette(routes=routes, middleware=middleware, lifespan=_running)


@asynccontextmanager
async def _running(_: Starlette) -> AsyncIterator[dict[str, Any]]:
    async with Workers(WORKERS, jobs.warm_up) as workers:
        listed = await workers.run(SECONDS_TO_TYPESET, catalog)
        # All that is ever served is read now, so that no request's path comes near the file system.
        yield {"workers": workers, "files": assets(), "catalog": json.dumps(listed)}


async def _file(request: Request) -> Response:
    name = request.path_params.get("name", "index.html")
    if name not in request.state.files:
        raise HTTPException(404)
    return Response(request.state.files[name], media_type=TYPES[Path(name).suffix])


async def _catalog(request: Request) -> Response:
    return Response(request.state.catalog, media_type="application/json")


def _shapes(request: Request) -> Response:
    asked = request.query_params
    return JSONResponse(requests.shapes(asked.get("typed", ""), asked.get("units", "")))


async def _solve(request: Request) -> Response:
    async def run(job: Callable[..., jobs.Reply], *arguments: object) -> jobs.Reply:
        try:
            return await workers.run(SECONDS_TO_SOLVE, job, *arguments)
        except Unfinished as error:
            return {"error": {"message": str(error)}}

    workers: Workers = request.state.workers
    return JSONResponse(await requests.solve(await _body(request, requests.Edit), run))


async def _download(request: Request) -> Response:
    asked = await _body(request, requests.Download)
    try:
        made = await requests.download(asked, partial(request.state.workers.run, SECONDS_TO_TYPESET))
    except Unfinished as error:
        raise HTTPException(503, str(error)) from None
    if "error" in made:
        raise HTTPException(422, made["error"]["message"])
    return Response(made["file"], media_type=TYPES[f".{asked.format}"])


async def _body(request: Request, model: type[M]) -> M:
    # Another site's page cannot send this type without asking first, and is never given leave.
    if request.headers.get("content-type") != "application/json":
        raise HTTPException(415, "This route takes application/json.")
    too_large = HTTPException(
        413, f"The page takes up to {LARGEST_BODY:,} bytes; shorten the problem, or run calcsheets build."
    )
    if int(request.headers.get("content-length", 0)) > LARGEST_BODY:
        raise too_large
    body = bytearray()
    try:
        async for chunk in request.stream():
            body += chunk
            if len(body) > LARGEST_BODY:
                raise too_large
        return model.model_validate_json(body)
    except (ValidationError, ClientDisconnect):
        raise HTTPException(400, "This is not a request that the page makes; reload the page.") from None
