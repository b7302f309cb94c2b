# An edit page where Rails draws the saved rows itself, and the repeat only adds new ones.
class DrawnRowsController < ApplicationController
  def edit
    @order = Order.find(params[:id])
  end
end
