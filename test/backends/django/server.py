"""Starts the app as in production, in German. The recipes are under shop/."""
import os
import secrets
from pathlib import Path

import django
from django.conf import settings
from django.core.management import call_command
from django.http import HttpResponse, HttpResponseRedirect, JsonResponse
from django.urls import path


def kit_url(request):
    return {"kit_url": os.environ["KIT_URL"]}


settings.configure(
    ALLOWED_HOSTS=["127.0.0.1"],
    BASE_DIR=Path(__file__).resolve().parents[1],
    CSRF_FAILURE_VIEW="shop.views.csrf_failure",
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": os.environ["DATABASE"]}},
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    INSTALLED_APPS=["shop"],
    LANGUAGE_CODE="de",
    LOGGING={
        "version": 1,
        "handlers": {"console": {"class": "logging.StreamHandler"}},
        "root": {"handlers": ["console"]},
    },
    MIDDLEWARE=["django.middleware.csrf.CsrfViewMiddleware"],
    ROOT_URLCONF=__name__,
    SECRET_KEY=secrets.token_hex(),
    TEMPLATES=[
        {
            "BACKEND": "django.template.backends.django.DjangoTemplates",
            "APP_DIRS": True,
            "OPTIONS": {"context_processors": [f"{__name__}.kit_url"]},
        }
    ],
    USE_L10N=True,
    WORKFLOW_ELEMENTS=[os.environ["NODE"], os.environ["KIT_COMMAND"]],
)
django.setup()

# These can be imported only after the setup.
from shop.accounts import take_accounts
from shop.signup import form, signup
from shop.views import edit_order

urlpatterns = [
    path("orders/new", edit_order),
    path("orders/<int:pk>/edit", edit_order),
    path("signup", signup),
    path("wf.js", lambda request: HttpResponseRedirect(os.environ["KIT_URL"])),
    path("accounts", lambda request: JsonResponse(take_accounts(), safe=False)),
    path("validator-pid", lambda request: HttpResponse(form.process.pid)),
    path("thanks", lambda request: HttpResponse("<link rel=icon href=data:,>Saved")),
    path("version", lambda request: HttpResponse(django.get_version())),
]

call_command("runserver", f"127.0.0.1:{os.environ['PORT']}", use_reloader=False)
