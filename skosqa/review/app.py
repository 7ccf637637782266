"""The web application: a blueprint for each group of routes, all behind the guards."""

from typing import TYPE_CHECKING

from flask import Flask
from werkzeug.exceptions import HTTPException

from skosqa.core.errors import SkosqaError, explained
from skosqa.review import routes, search_routes
from skosqa.review.guards import guarded
from skosqa.review.session import Session

if TYPE_CHECKING:
    from wsgiref.types import WSGIApplication

BLUEPRINTS = (routes.review, search_routes.search)
# Of any request but an upload. A decision takes about a kilobyte.
_LARGEST_REQUEST = 500_000_000


def application(session: Session, token: str, port: int) -> "WSGIApplication":
    app = Flask(__name__, static_folder=None)
    app.config.update(MAX_CONTENT_LENGTH=_LARGEST_REQUEST, DEBUG=False)
    app.extensions[routes.SESSION] = session
    for blueprint in BLUEPRINTS:
        app.register_blueprint(blueprint)
    app.register_error_handler(SkosqaError, lambda error: ({"error": str(error)}, 409))
    app.register_error_handler(OSError, lambda error: ({"error": explained(error)}, 409))
    app.register_error_handler(HTTPException, lambda error: ({"error": error.description}, error.code))
    return guarded(app, token, port)
