# frozen_string_literal: true

# What most Rails programs do. It shows which of Ruby's functions the warm-up should enter.
# It runs on a copy of the image, so nothing of it stays.
require "active_record"

ActiveRecord::Base.establish_connection(adapter: "sqlite3", database: ":memory:")
ActiveRecord::Schema.define do
  create_table(:authors) { |t| t.string :name }
  create_table(:books) { |t| t.references :author }
end

class Author < ActiveRecord::Base
  has_many :books
end

class Book < ActiveRecord::Base
  belongs_to :author
end

%w[Ann Bo].each { |name| Author.create!(name:).books.create! }
puts Author.all.map { |author| author.books.map(&:id) }.inspect
