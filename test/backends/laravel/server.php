<?php
// What a Laravel project's skeleton sets up, as in production. The recipe is in the other files.

require 'Illuminate/autoload.php';

use Illuminate\Foundation\Bootstrap;
use Illuminate\Support\Facades\Route;

spl_autoload_register(function ($class) {
    if (is_file($file = __DIR__ . "/$class.php")) require $file;
});

class Kernel extends Illuminate\Foundation\Http\Kernel
{
    protected $bootstrappers = [
        Bootstrap\HandleExceptions::class,
        Bootstrap\RegisterFacades::class,
        Bootstrap\RegisterProviders::class,
        Bootstrap\BootProviders::class,
    ];

    protected $middleware = [
        Illuminate\Foundation\Http\Middleware\TrimStrings::class,
        Illuminate\Foundation\Http\Middleware\ConvertEmptyStringsToNull::class,
    ];

    protected $middlewareGroups = ['web' => [
        Illuminate\Cookie\Middleware\EncryptCookies::class,
        Illuminate\Cookie\Middleware\AddQueuedCookiesToResponse::class,
        Illuminate\Session\Middleware\StartSession::class,
        Illuminate\View\Middleware\ShareErrorsFromSession::class,
        Illuminate\Foundation\Http\Middleware\VerifyCsrfToken::class,
        Illuminate\Routing\Middleware\SubstituteBindings::class,
    ]];
}

class Routes extends Illuminate\Support\ServiceProvider
{
    public function boot()
    {
        Route::middleware('web')->group(function () {
            Route::get('/orders/new', [OrderController::class, 'edit']);
            Route::post('/orders/new', [OrderController::class, 'save']);
            Route::get('/orders/{order}/edit', [OrderController::class, 'edit']);
            Route::post('/orders/{order}/edit', [OrderController::class, 'save']);
        });
        Route::get('/thanks', fn () => '<link rel=icon href=data:,>Saved');
        Route::get('/version', fn () => app()->version());

        // The framework comes with no messages of its own.
        app('translator')->addLines([
            'validation.required' => 'The :attribute field is required.',
            'validation.boolean' => 'The :attribute field must be true or false.',
            'validation.array' => 'The :attribute must be an array.',
            'validation.min.string' => 'The :attribute must be at least :min characters.',
            'validation.max.numeric' => 'The :attribute must not be greater than :max.',
        ], 'en');
    }
}

// Laravel writes its caches under the project's folder, so that is the temporary one.
$folder = dirname(getenv('DATABASE'));
is_dir("$folder/bootstrap/cache") || mkdir("$folder/bootstrap/cache", recursive: true);

$app = new Illuminate\Foundation\Application($folder);
$app['env'] = 'production';
$app->instance('config', new Illuminate\Config\Repository((require __DIR__ . '/config.php')($folder)));
$app->singleton(Illuminate\Contracts\Debug\ExceptionHandler::class, Handler::class);

$kernel = $app->make(Kernel::class);
$request = Illuminate\Http\Request::capture();
$kernel->terminate($request, $kernel->handle($request)->send());
