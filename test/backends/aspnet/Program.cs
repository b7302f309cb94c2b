// Starts the app as in production, under a German culture.
using System.Diagnostics;
using Microsoft.AspNetCore.DataProtection;

var builder = WebApplication.CreateBuilder();
builder.Logging.SetMinimumLevel(LogLevel.Warning);
builder.Services.AddControllersWithViews();
builder.Services.AddDataProtection().PersistKeysToFileSystem(new(Path.GetTempPath()));
builder.Services.AddScoped(_ => new Sqlite(builder.Configuration["DATABASE"]!));
builder.Services.AddScoped<OrderStore>();

var app = builder.Build();
app.UseRequestLocalization("de-DE");
app.MapControllers();
app.MapGet("/thanks", () => Results.Content("<link rel=icon href=data:,>Saved", "text/html"));
app.MapGet("/version", () =>
    FileVersionInfo.GetVersionInfo(typeof(WebApplication).Assembly.Location).ProductVersion);
app.Run($"http://127.0.0.1:{builder.Configuration["PORT"]}");
