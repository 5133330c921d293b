// Posts, as models and on the page. 3.5 and later.

/** The part of Discourse's post model that links and quotes need. */
export interface Post {
  id: number;
  post_number: number;
  url: string;
  topic?: {
    draft_key?: string;
    draft_sequence?: number;
    details?: { can_create_post?: boolean };
  };
}

export const POST = "article";

export function findPost(postId: number): HTMLElement | null {
  return document.querySelector(`article[data-post-id="${postId}"]`);
}

export function postNumberOf(article: HTMLElement): number {
  return Number(article.id.replace("post_", ""));
}
