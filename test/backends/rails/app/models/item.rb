class Item < ActiveRecord::Base
  belongs_to :order
  validates :sku, presence: true
  validates :qty, numericality: { less_than_or_equal_to: 10 }
end
