# frozen_string_literal: true

require_relative "page_objects/components/code_lines_block"

RSpec.describe "Code Lines | Admin" do
  fab!(:theme) { upload_theme_component }
  fab!(:admin)
  fab!(:post) { Fabricate(:post, raw: <<~MARKDOWN) }
    ```ruby
    greeting = "#{"hello " * 60}"
    puts greeting
    ```

    ```sql
    SELECT 1;
    SELECT 2;
    ```

    ```js lines=on
    first();
    second();
    ```

    ```js lines=on
    third();
    fourth();
    ```
  MARKDOWN

  let(:descriptions) do
    YAML.load_file("#{__dir__}/../../locales/en.yml").dig("en", "theme_metadata", "settings")
  end

  # A change to the theme is rolled back after its example, but stays in the cache.
  after { Theme.expire_site_cache! }

  def block(position)
    PageObjects::Components::CodeLinesBlock.in_post(post, position)
  end

  it "finds every setting described, and one of each type takes effect" do
    theme.update_setting(:long_lines, "wrap")
    theme.update_setting(:show_language, true)
    theme.update_setting(:excluded_languages, "c|sql")
    theme.update_setting(:max_lines, 5)
    theme.save!

    sign_in(admin)
    visit("/admin/customize/themes/#{theme.id}")

    theme.settings.each_key do |name|
      expect(page).to have_css("[data-setting='#{name}']", text: descriptions.fetch(name.to_s))
    end

    within("[data-setting='show_line_numbers']") do
      find("input[type=checkbox]").click
      find(".setting-controls .ok").click
    end

    # Saving compiles the theme.
    expect(page).to have_css(".overridden[data-setting='show_line_numbers'] .undo", wait: 30)

    visit(post.url)

    expect(block(1)).to be_wrapped
    expect(block(1)).to have_caption("ruby")
    expect(block(1)).to have_no_numbers
    expect(block(2).code).to have_no_css(".lines-line", visible: :all)
    expect(block(3)).to have_numbers(1..2)
    expect(block(4)).to have_no_numbers
    expect(page).to have_css(".lines-note[data-lines-note*='lines of code (5)']")
  end
end
