<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
  <url><loc>https://slowloaf.example/2022/01/keeping-a-starter/</loc></url>
  <url><loc>https://slowloaf.example/2022/03/bread-maths/</loc></url>
  <url><loc>https://slowloaf.example/2022/10/when-bulk-is-done/</loc></url>
  <url><loc>https://slowloaf.example/2023/02/a-weekday-loaf/</loc></url>
  <url><loc>https://slowloaf.example/2023/09/leftover-starter-crackers/</loc></url>
</urlset>
