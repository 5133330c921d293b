# frozen_string_literal: true

require_relative "page_objects/components/code_lines_block"
require_relative "page_objects/components/code_lines_form"
require_relative "page_objects/components/code_lines_menu"

RSpec.describe "Code Lines | Controls" do
  fab!(:member) { Fabricate(:user, refresh_auto_groups: true) }

  fab!(:theme) { upload_theme_component }

  let(:source) { (1..166).map { "step(#{_1});\n" }.join }
  let!(:post) { Fabricate(:post, raw: "```js\n#{source}```") }

  let(:block) { PageObjects::Components::CodeLinesBlock.in_post(post) }
  let(:menu) { PageObjects::Components::CodeLinesMenu.new }
  let(:composer) { PageObjects::Components::Composer.new }

  [false, true].each do |mobile|
    it "opens a tall block, and closes it from its middle#{" on a phone" if mobile}", mobile: do
      visit(post.url)
      expect(block).to be_cut

      click_button("Show all 166 lines", enable_aria_label: true)
      expect(block).to be_whole
      expect(block.source).to eq(source)

      block.code.execute_script("scrollBy(0, this.getBoundingClientRect().top + 1500)")
      find(".lines-expand-cmd[aria-label='Show less']", obscured: false).click

      expect(block).to be_cut
      expect(block.code.evaluate_script("this.scrollTop")).to be_within(100).of(1550)
    end
  end

  it "takes the pick and its menu away once the lines are quoted" do
    sign_in(member)
    visit(post.url)

    block.pick(2, 3)
    menu.click_action("Quote")

    expect(composer.preview).to have_css("aside.quote")
    expect(menu).to be_closed
    expect(block).to have_lines(:picked, [])
  end

  it "leads an author from the menu to the block's title" do
    sign_in(member)
    visit(post.url)
    find("#topic-footer-buttons .create").click
    composer.fill_content("```js\nfirst();\nsecond();\n```\n\nThe caret is here.")

    preview = PageObjects::Components::CodeLinesBlock.new(".d-editor-preview pre")
    expect(preview).to have_numbers(1..2)
    preview.click_number(1)
    expect(menu.actions).to eq(%w[Mark Added Removed Title…])

    menu.click_action("Title…")
    expect(page).to have_css(".code-lines-form h2", text: "Code block options")
    PageObjects::Components::CodeLinesForm.new.apply(title: "app.js")

    expect(preview).to have_caption("app.js")
  end
end
