# frozen_string_literal: true

require_relative "page_objects/components/code_lines_block"
require_relative "page_objects/components/code_lines_form"
require_relative "page_objects/components/code_lines_menu"

RSpec.describe "Code Lines | Author" do
  fab!(:theme) { upload_theme_component }
  fab!(:author) { Fabricate(:user, refresh_auto_groups: true) }
  fab!(:post)

  let(:composer) { PageObjects::Components::Composer.new }
  let(:preview) { PageObjects::Components::CodeLinesBlock.new(".d-editor-preview pre") }
  let(:published) { PageObjects::Components::CodeLinesBlock.new("#post_2 .cooked pre") }
  let(:editor) { PageObjects::Components::CodeLinesBlock.new(".ProseMirror pre") }
  let(:form) { PageObjects::Components::CodeLinesForm.new }
  let(:menu) { PageObjects::Components::CodeLinesMenu.new }

  let(:source) { "first();\nsecond();\nthird();\n" }
  let(:pandoc) { fence('{.js .numberLines startFrom="10"}') }

  before do
    sign_in(author)
    visit(post.url)
    find("#topic-footer-buttons .create").click
  end

  def fence(header)
    "```#{header}\n#{source}```"
  end

  def paste(markdown)
    composer.focus
    PageObjects::CDP.new.copy_paste(markdown)
  end

  def undo
    send_keys([SystemHelpers::PLATFORM_KEY_MODIFIER, "z"])
  end

  # Core shows a reply before the server has saved it.
  def saved_markdown
    count = Post.count
    composer.submit
    try_until_success { expect(Post.count).to eq(count + 1) }
    Post.last.raw
  end

  it "converts a header, marks lines and sets options in the Markdown editor" do
    converted = fence("js lines=on, start=10")

    paste(pandoc)
    expect(composer).to have_value(converted)

    undo
    expect(composer).to have_value(pandoc)

    composer.preview.click_button("Convert")
    expect(composer).to have_value(converted)
    expect(preview).to have_numbers(10..12)

    composer.fill_content(fence("js mark=1, del=2"))
    form.open
    form.apply(start: "ten")
    expect(form).to have_error(:start, "Give a whole number")

    form.apply(start: "10", overflow: "Wrap")
    expect(composer).to have_value(fence("js start=10, mark=10, del=11, overflow=wrap"))

    composer.fill_content(fence("js start=10, mark=10, del=11, lines=maybe"))
    expect(composer.preview).to have_css(".code-lines-note", text: "“lines=maybe” is ignored")
    preview.click_number(3)
    menu.click_action("Added")
    expect(preview).to have_lines(:ins, ["third();"])

    undo
    expect(preview).to have_lines(:ins, [])

    preview.click_number(3)
    expect(menu.actions).to eq(%w[Mark Added Removed Title…])
    menu.click_action("Title…")
    form.apply(title: "my app.js")
    expect(preview).to have_caption("my app.js")

    expect(saved_markdown).to include("title=my%20app.js")
    expect(published).to have_numbers(10..12)
    expect(published).to have_caption("my app.js")
    expect(published).to have_lines(:mark, ["first();"])
    expect(published).to have_lines(:del, ["second();"])
    expect(published.source).to eq(source)
    expect(page).to have_no_css(".code-lines-note")
  end

  describe "in the rich editor" do
    def click_editor_number(position)
      editor.code.click(x: 12, y: 18 * position + 3, offset: :position)
    end

    it "has a pasted header converted, and a marked line keeps its mark" do
      composer.toggle_rich_editor
      paste(pandoc)
      expect(editor).to have_numbers(10..12)

      undo
      expect(editor).to have_numbers(1..3)

      composer.toggle_rich_editor
      expect(composer).to have_value(pandoc)

      composer.fill_content(fence("js start=10"))
      composer.toggle_rich_editor
      expect(editor).to have_numbers(10..12)

      click_editor_number(3)
      menu.click_action("Removed")
      expect(editor.code).to have_css(".code-lines-editor__text.--del", text: "third")

      editor.code.click
      send_keys(:end, :enter, "added();")
      expect(editor).to have_numbers(10..13)

      editor.pre.find(".code-language-select").select("ruby")
      form.open
      form.apply(title: "app.rb")
      expect(editor).to have_caption("app.rb")

      expect(saved_markdown).to eq(
        "```ruby start=10, del=13, title=app.rb\nfirst();\nsecond();\nadded();\nthird();\n```",
      )
      expect(published).to have_numbers(10..13)
      expect(published).to have_lines(:del, ["third();"])
    end

    it "sets options in the form on a phone, and leaves a foreign header alone", mobile: true do
      foreign = "```js{2}\nother();\n```"
      first_block = PageObjects::Components::CodeLinesBlock.new(".ProseMirror pre:first-child")
      composer.fill_content("#{fence("")}\n\n#{foreign}")

      # A phone may begin with its toolbar hidden.
      find(".toggle-toolbar").click if page.has_no_css?(".composer-toggle-switch", wait: 0)
      composer.toggle_rich_editor

      first_block.code.click
      form.open
      form.apply(title: "app.js", start: "10")

      expect(first_block).to have_numbers(10..12)
      expect(first_block).to have_caption("app.js")
      expect(saved_markdown).to eq("#{fence("auto start=10, title=app.js")}\n\n#{foreign}")
    end
  end
end
