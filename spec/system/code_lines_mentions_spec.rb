# frozen_string_literal: true

require_relative "page_objects/components/code_lines_block"

RSpec.describe "Code Lines | Mentions" do
  fab!(:author) { Fabricate(:user, refresh_auto_groups: true) }

  let(:code) { "basket = load('tea')\ntotal = add_up(basket, 'net')\nprint(total)\n" }
  let(:traceback) { <<~TEXT }
    Traceback (most recent call last):
      File "shop.py", line 212, in <module>
        total = add_up(basket, 'net')
      File "<stdin>", line 1, in <module>
    KeyError: 'price'
  TEXT

  fab!(:theme) { upload_theme_component }
  let!(:source) { create_post(user: author, raw: "This fails:\n\n```python\n#{code}```") }

  let(:block) { PageObjects::Components::CodeLinesBlock.in_post(source) }
  let(:preview) { PageObjects::Components::CodeLinesBlock.new(".fk-d-tooltip__content pre") }

  before { sign_in(author) }

  { "in a block" => "```\n%s```", "as prose" => "%s" }.each do |how, form|
    it "leads from an error that is pasted #{how} to the line that it repeats" do
      visit(create_post(user: author, topic: source.topic, raw: form % traceback).url)

      expect(page).to have_css("lines-mention", count: 1)
      find("lines-mention", text: "line 212").hover
      expect(preview).to have_numbers([2])

      find("lines-mention").click
      expect(block).to have_lines(:picked, ["total = add_up(basket, 'net')"])
    end
  end

  it "says that the code was edited after the words were written" do
    words = create_post(user: author, topic: source.topic, raw: "Surely line 3 is never reached.")
    freeze_time(1.hour.from_now) do
      PostRevisor.new(source).revise!(author, raw: source.raw.sub("tea", "milk"))
    end
    visit(words.url)

    find("lines-mention").hover
    expect(page).to have_css(".lines-excerpt[data-after*='edited']")
  end

  it "shows a writer where their words lead" do
    author.user_option.update!(composition_mode: UserOption.composition_mode_types[:markdown])
    visit(source.url)
    find("#topic-footer-buttons .create").click
    PageObjects::Components::Composer.new.fill_content("Surely line 3 is never reached.")

    find(".d-editor-preview lines-mention").hover
    expect(preview).to have_numbers([3])
  end
end
