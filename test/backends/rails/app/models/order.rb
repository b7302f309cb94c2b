class Order < ActiveRecord::Base
  has_many :items, -> { order(:id) }, index_errors: true, inverse_of: :order
  accepts_nested_attributes_for :items, allow_destroy: true
  validates :name, length: { minimum: 3 }
  validates :price, numericality: true

  def upload=(file)
    self.receipt = file.read if file.respond_to?(:read)
  end
end
