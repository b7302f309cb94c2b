class OrdersController < ApplicationController
  rescue_from ActionController::InvalidAuthenticityToken do |error|
    raise error unless request.format.html?

    order.assign_attributes(order_params)
    order.errors.add(:base, "Your session has expired. Send the form again.")
    refuse
  end

  def edit
    render :form, locals: { order: order }
  end
  alias new edit

  def update
    order.assign_attributes(order_params)
    # With a context of its own, Rails counts unchanged rows too when it numbers the errors.
    return refuse unless order.save(context: [action_name.to_sym, :form])

    respond_to do |format|
      format.html { redirect_to thanks_path, status: :see_other }
      format.json { render json: { redirect: thanks_path } }
    end
  end
  alias create update

  private

  def order
    @order ||= params[:id] ? Order.includes(:items).find(params[:id]) : Order.new
  end

  def order_params
    params.require(:order)
          .permit(:name, :price, :gift, :upload, tags: [], items_attributes: %i[id sku qty _destroy])
          .with_defaults(tags: [])
  end

  def refuse
    respond_to do |format|
      format.html { render :form, locals: { order: order }, status: 422 }
      format.json { render json: { errors: order.errors }, status: 422 }
    end
  end
end
