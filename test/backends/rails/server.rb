# Starts the app as in production. The recipe is under app/.
require "rails"
require "active_record/railtie"
require "action_controller/railtie"
require "securerandom"

ENV["DATABASE_URL"] = "sqlite3:#{ENV.fetch("DATABASE")}"

class Shop < Rails::Application
  config.load_defaults 6.1
  config.root = __dir__
  config.eager_load = true
  config.cache_classes = true
  config.cache_store = :null_store
  config.logger = Logger.new($stderr)
  config.log_level = :warn
  config.secret_key_base = SecureRandom.hex(64)

  routes.append do
    resources :orders, only: %i[new create edit update]
    get "orders/:id/rows", to: "drawn_rows#edit"
    get "thanks", to: ->(_) { [200, { "Content-Type" => "text/html" }, ["<link rel=icon href=data:,>Saved"]] }
    get "version", to: ->(_) { [200, {}, [Rails.version]] }
  end
end

Shop.initialize!
Rack::Handler::WEBrick.run(Shop, Host: "127.0.0.1", Port: ENV.fetch("PORT"), AccessLog: [])
