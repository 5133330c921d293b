# frozen_string_literal: true

RSpec.describe "Core features" do
  fab!(:theme) { upload_theme_component }

  it_behaves_like "having working core features"
end
