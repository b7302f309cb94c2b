"""Starts the app as in production, in German. The recipe is under shop/."""
import os
import secrets

import django
from django.conf import settings
from django.core.management import call_command
from django.http import HttpResponse
from django.urls import path


def kit_url(request):
    return {"kit_url": os.environ["KIT_URL"]}


settings.configure(
    ALLOWED_HOSTS=["127.0.0.1"],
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
)
django.setup()

from shop.views import edit_order  # Models can be imported only after the setup.

urlpatterns = [
    path("orders/new", edit_order),
    path("orders/<int:pk>/edit", edit_order),
    path("thanks", lambda request: HttpResponse("<link rel=icon href=data:,>Saved")),
    path("version", lambda request: HttpResponse(django.get_version())),
]

call_command("runserver", f"127.0.0.1:{os.environ['PORT']}", use_reloader=False)
