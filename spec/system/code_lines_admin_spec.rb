# frozen_string_literal: true

require_relative "page_objects/components/code_lines_block"
require_relative "page_objects/components/code_lines_menu"

RSpec.describe "Code Lines | Admin" do
  fab!(:admin)
  fab!(:post) { Fabricate(:post, raw: <<~MARKDOWN) }
    ```ruby
    greeting = "#{"hello " * 60}"
    puts greeting
    exit
    ```

    ```sql
    SELECT 1;
    SELECT 2;
    ```
  MARKDOWN

  fab!(:theme) { upload_theme_component }

  # A change to the theme is rolled back after its example, but stays in the cache.
  before { Theme.expire_site_cache! }

  let(:ruby_block) { PageObjects::Components::CodeLinesBlock.in_post(post, 1) }
  let(:sql_block) { PageObjects::Components::CodeLinesBlock.in_post(post, 2) }
  let(:menu) { PageObjects::Components::CodeLinesMenu.new }

  let(:descriptions) do
    YAML.load_file("#{__dir__}/../../locales/en.yml").dig("en", "theme_metadata", "settings")
  end

  def configure(**settings)
    settings.each { |name, value| theme.update_setting(name, value) }
    theme.save!
  end

  it "finds every setting described, and turns the numbers off" do
    sign_in(admin)
    visit("/admin/customize/themes/#{theme.id}")

    theme.settings.each_key do |name|
      expect(page).to have_css("[data-setting='#{name}']", text: descriptions.fetch(name.to_s))
    end

    within("[data-setting='show_line_numbers']") do
      find("input[type=checkbox]").click
      find(".setting-controls .ok").click
    end
    expect(page).to have_css(".overridden[data-setting='show_line_numbers'] .undo")

    visit(post.url)

    expect(ruby_block).to have_wrap_button
    expect(ruby_block).to have_no_numbers
  end

  it "wraps long lines and names the language" do
    configure(long_lines: "wrap", show_language: true)
    visit(post.url)

    expect(ruby_block).to be_wrapped
    expect(ruby_block).to have_numbers(1..3)
    expect(ruby_block).to have_caption("ruby")
  end

  it "keeps numbers for longer blocks" do
    configure(min_lines: 3)
    visit(post.url)

    expect(ruby_block).to have_numbers(1..3)
    expect(sql_block).to have_no_numbers
  end

  it "excludes a language" do
    configure(excluded_languages: "ruby")
    visit(post.url)

    expect(sql_block).to have_numbers(1..2)
    expect(ruby_block.code).to have_no_css(".lines-line", visible: :all)
  end

  it "limits the lines that one post has numbered" do
    configure(max_lines: 4)
    visit(post.url)

    expect(ruby_block).to have_numbers(1..3)
    expect(sql_block).to have_no_numbers
    expect(page).to have_css(".lines-note[data-lines-note*='lines of code (4)']")
  end

  it "turns off line links and the wrap button" do
    configure(line_links: false, wrap_button: false)
    visit(post.url)

    expect(ruby_block).to have_numbers(1..3)
    ruby_block.click_number(2)

    expect(menu).to be_closed
    expect(ruby_block).to have_no_wrap_button
  end
end
