from django.conf import settings
from django.http import HttpResponse, JsonResponse
from django.views.decorators.csrf import ensure_csrf_cookie

from .accounts import create_account
from .validator import Validator

PAGE = settings.BASE_DIR / "signup.html"
form = Validator(PAGE)


@ensure_csrf_cookie
def signup(request):
    if request.method != "POST":
        return HttpResponse(PAGE.read_bytes())
    verdict = form.validate(request.POST)
    if not verdict["ok"]:
        return JsonResponse({"errors": verdict["errors"]}, status=422)
    create_account(verdict["value"])
    return HttpResponse(status=204)
