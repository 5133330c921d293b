# frozen_string_literal: true

require_relative "page_objects/components/code_lines_block"
require_relative "page_objects/components/code_lines_form"
require_relative "page_objects/components/code_lines_menu"

RSpec.describe "Code Lines | Author" do
  fab!(:author) { Fabricate(:user, refresh_auto_groups: true) }
  fab!(:post)

  fab!(:theme) { upload_theme_component }

  # A change to the theme is rolled back after its example, but stays in the cache.
  before { Theme.expire_site_cache! }

  let(:composer) { PageObjects::Components::Composer.new }
  let(:preview) { PageObjects::Components::CodeLinesBlock.new(".d-editor-preview pre") }
  let(:published) { PageObjects::Components::CodeLinesBlock.new("#post_2 .cooked pre") }
  let(:editor) { PageObjects::Components::CodeLinesBlock.new(".ProseMirror pre") }
  let(:form) { PageObjects::Components::CodeLinesForm.new }
  let(:menu) { PageObjects::Components::CodeLinesMenu.new }

  let(:source) { "first();\nsecond();\nthird();\n" }

  before { sign_in(author) }

  def fence(header)
    "```#{header}\n#{source}```"
  end

  def start_reply(markdown = "")
    visit(post.url)
    find("#topic-footer-buttons .create").click
    composer.fill_content(markdown)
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

  it "sets the first number, marks and a title, in the preview and in the post" do
    start_reply(fence("js start=10, mark=10, del=11, ins=12, title=my%20app.js"))

    expect(preview).to have_numbers(10..12)
    expect(preview).to have_caption("my app.js")

    composer.submit

    expect(published).to have_numbers(10..12)
    expect(published).to have_caption("my app.js")
    expect(published).to have_lines(:mark, ["first();"])
    expect(published).to have_lines(:del, ["second();"])
    expect(published).to have_lines(:ins, ["third();"])
    expect(published.source).to eq(source)
  end

  it "is told of a bad value in the preview only" do
    start_reply(fence("js start=ten, mark=2"))

    expect(composer.preview).to have_css(".code-lines-note", text: "“start=ten” is ignored")

    composer.submit

    expect(published).to have_numbers(1..3)
    expect(published).to have_lines(:mark, ["second();"])
    expect(page).to have_no_css(".code-lines-note")
  end

  it "sees no numbers in the preview if the forum has turned them off there" do
    theme.update_setting(:show_in_preview, false)
    theme.save!
    start_reply(fence("js"))

    expect(preview).to be_highlighted
    expect(preview).to have_no_numbers

    composer.submit

    expect(published).to have_numbers(1..3)
  end

  describe "bringing a fence from another tool" do
    let(:pandoc) { fence('{.js .numberLines startFrom="10"}') }
    let(:converted) { fence("js lines=on, start=10") }

    it "converts a typed one with the preview's button" do
      start_reply(pandoc)
      composer.preview.click_button("Convert")

      expect(composer).to have_value(converted)
      expect(preview).to have_numbers(10..12)
    end

    it "has a pasted one converted, and can undo that" do
      start_reply
      composer.focus
      PageObjects::CDP.new.copy_paste(pandoc)

      expect(composer).to have_value(converted)

      undo

      expect(composer).to have_value(pandoc)
    end
  end

  it "sees numbers in the rich editor, which leave the Markdown as it was" do
    start_reply(fence("js start=10"))
    composer.toggle_rich_editor

    expect(editor).to have_numbers(10..12)

    editor.code.click
    send_keys(:end, :enter, "added();")
    expect(editor).to have_numbers(10..13)

    composer.submit

    expect(published).to have_numbers(10..13)
    expect(Post.last.raw).to eq("```js start=10\nfirst();\nsecond();\nadded();\nthird();\n```")
  end

  describe "in the Markdown editor" do
    it "marks lines by their numbers in the preview, and can undo that" do
      start_reply(fence("js start=10, other=1"))
      expect(preview).to have_numbers(10..12)

      preview.pick(2, 3)
      menu.click_action("Added")

      expect(composer).to have_value(fence("js start=10, ins=11-12, other=1"))
      expect(preview).to have_lines(:ins, %w[second(); third();])

      undo

      expect(composer).to have_value(fence("js start=10, other=1"))
    end

    it "is told of a bad value in the form, then sets options there" do
      start_reply(fence("js mark=2"))
      form.open
      form.apply(start: "ten")

      expect(form).to have_error(:start, "Give a whole number")

      form.apply(start: "10", title: "my app.js", overflow: "Wrap")

      expect(composer).to have_value(
        fence("js start=10, mark=11, overflow=wrap, title=my%20app.js"),
      )
    end
  end

  describe "in the rich editor" do
    def start_rich_reply(markdown = "")
      start_reply(markdown)

      # A phone may begin with its toolbar hidden.
      find(".toggle-toolbar").click if page.has_no_css?(".composer-toggle-switch", wait: 0)
      composer.toggle_rich_editor
    end

    def click_editor_number(position)
      editor.code.click(x: 12, y: 18 * position + 3, offset: :position)
    end

    it "marks a line, which keeps its mark under a new line and a new language" do
      start_rich_reply(fence("js"))
      click_editor_number(3)
      menu.click_action("Removed")

      expect(editor.code).to have_css(".code-lines-editor__text.--del", text: "third")

      editor.code.click
      send_keys(:end, :enter, "added();")
      editor.pre.find(".code-language-select").select("ruby")

      expect(saved_markdown).to eq("```ruby del=4\nfirst();\nsecond();\nadded();\nthird();\n```")
      expect(published).to have_lines(:del, ["third();"])
    end

    it "has a pasted header converted" do
      start_rich_reply
      composer.focus
      PageObjects::CDP.new.copy_paste(fence('{.js startFrom="10"}'))

      expect(editor).to have_numbers(10..12)

      undo

      expect(editor).to have_numbers(1..3)
      expect(saved_markdown).to eq(fence('{.js startFrom="10"}'))
    end

    it "leaves a foreign header alone while the text is edited" do
      start_rich_reply("#{fence("js{2}")}\n\nText")
      composer.rich_editor.find("p", text: "Text").click
      send_keys(:end, "!")

      expect(saved_markdown).to eq("#{fence("js{2}")}\n\nText!")
    end

    [false, true].each do |mobile|
      it "sets options in the form#{" on a phone" if mobile}", mobile: do
        start_rich_reply(fence(""))
        editor.code.click
        form.open
        form.apply(title: "app.js", start: "10")

        expect(editor).to have_numbers(10..12)
        expect(editor).to have_caption("app.js")
        expect(saved_markdown).to eq(fence("auto start=10, title=app.js"))
      end
    end
  end
end
