# frozen_string_literal: true

require_relative "page_objects/components/code_lines_block"
require_relative "page_objects/components/code_lines_comparison"

RSpec.describe "Code Lines | Changes" do
  fab!(:author) { Fabricate(:user, refresh_auto_groups: true) }
  fab!(:helper) { Fabricate(:user, refresh_auto_groups: true) }

  let(:code) { <<~PYTHON }
    def total(rows):
        result = 0
        for row in rows:
            result += row["amount"]
        print(result)
        return result
  PYTHON
  let(:fixed) { code.sub('row["amount"]', 'float(row["amount"])').sub("    print(result)\n", "") }

  fab!(:theme) { upload_theme_component }
  let!(:question) { create_post(user: author, raw: "This fails:\n\n```python\n#{code}```") }
  let!(:answer) do
    create_post(user: helper, topic: question.topic, raw: "Try this:\n\n```python\n#{fixed}```")
  end

  let(:block) { PageObjects::Components::CodeLinesBlock.in_post(answer) }
  let(:comparison) { PageObjects::Components::CodeLinesComparison.new(answer) }
  let(:cdp) { PageObjects::CDP.new }
  let(:changed_line) { '        result += float(row["amount"])' }

  before { sign_in(author) }

  it "marks the changed line, and shows the removed ones on request" do
    visit(answer.url)
    expect(block).to have_lines(:changed, [changed_line])
    expect(comparison).to have_button_named("Compare with post 1 by #{author.username}")

    comparison.toggle
    expect(comparison).to have_removed_lines(['result += row["amount"]', "print(result)"])
    expect(block).to have_numbers(1..5)

    comparison.toggle
    expect(comparison).to be_closed
  end

  it "copies and quotes the block alone while the comparison is open" do
    cdp.allow_clipboard
    visit(answer.url)
    comparison.toggle

    block.click_copy
    expect(block.pre).to have_css(".copy-cmd.action-complete")
    expect(cdp.read_clipboard).to eq(fixed.strip)

    # Core would quote its own "copied!" too.
    expect(block.pre).to have_no_css(".copy-cmd.action-complete")
    comparison.select_post
    find(".quote-button .insert-quote").click
    expect(page).to have_field(
      class: "d-editor-input",
      with: %r{\]\nTry this:\n+```\n#{Regexp.escape(fixed)}\n*```\n+\[/quote\]},
    )
  end

  it "links to the original's line" do
    visit(answer.url)
    comparison.toggle
    comparison.follow_link

    original = PageObjects::Components::CodeLinesBlock.in_post(question)
    expect(original).to have_lines(:picked, ['        result += row["amount"]'])
  end
end
