<?xml version="1.0" encoding="UTF-8"?>
<sitemapindex xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
  <sitemap><loc>https://slowloaf.example/wp-sitemap-posts-post-1.xml</loc></sitemap>
  <sitemap><loc>https://slowloaf.example/wp-sitemap-posts-page-1.xml</loc></sitemap>
  <sitemap><loc>https://slowloaf.example/wp-sitemap-taxonomies-category-1.xml</loc></sitemap>
  <sitemap><loc>https://slowloaf.example/wp-sitemap-taxonomies-post_tag-1.xml</loc></sitemap>
</sitemapindex>
