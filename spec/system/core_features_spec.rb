# frozen_string_literal: true

RSpec.describe "Core features" do
  fab!(:theme) { upload_theme_component }

  # These show no code, and the shared workflow has little time.
  it_behaves_like "having working core features", skip_examples: %i[login likes profile search]
end
